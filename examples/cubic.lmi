# The least t that makes the matrix semidefinite is a root of t^3 - 6*t^2 + 9*t - 3.
minimize t
[[t - 1, 1, 0],
 [1, t - 3, 1],
 [0, 1, t - 2]] >= 0
