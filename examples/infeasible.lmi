# The unit disc misses the half plane.
[[1 + x, y],
 [y, 1 - x]] >= 0
3*x + 4*y >= 6
