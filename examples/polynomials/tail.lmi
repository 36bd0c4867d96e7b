# The largest chance that a variable on [0, 1] with mean 1/4 and second moment 1/8 reaches 3/4.
# A quadratic p that lies above the event's indicator bounds that chance by its own mean.
indeterminates x
polynomial p(2)
minimize coefficient(p, [1 x x^2])*[1; 1/4; 1/8]
support: sos(p, x*(1 - x) >= 0)
event: sos(p - 1, (x - 3/4)*(1 - x) >= 0)
