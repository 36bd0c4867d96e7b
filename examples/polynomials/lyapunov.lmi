# A Lyapunov function for the Moore-Greitzer model of a jet engine: every orbit tends to the origin.
indeterminates x, y
f = [-y - 3/2*x^2 - 1/2*x^3; 3*x - y]
polynomial V(2:4)
sos(V - x^2 - y^2)
sos(-jacobian(V, [x y])*f - x^2 - y^2)
