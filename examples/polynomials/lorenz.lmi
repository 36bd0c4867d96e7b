# A bound on the time average of z^2 along every orbit of the Lorenz system.
# The derivative of V along a bounded orbit averages to 0, so z^2 averages to at most U.
indeterminates x, y, z
f = [10*(y - x); x*(28 - z) - y; x*y - 8/3*z]
polynomial V(1:2)
minimize U
sos(U - z^2 - jacobian(V, [x y z])*f)
