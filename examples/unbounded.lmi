# Above the parabola y = x^2, the objective falls for ever.
minimize x - y
[[1, x],
 [x, y]] >= 0
