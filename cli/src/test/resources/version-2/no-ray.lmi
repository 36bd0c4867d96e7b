minimize x
[[1, x], [x, y]] >= 0
