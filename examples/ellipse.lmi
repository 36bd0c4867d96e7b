# The highest point of an ellipse in the direction (1, 1): the value is irrational.
maximize x + y
[[2 + x, y],
 [y, 1 - x/2]] >= 0
