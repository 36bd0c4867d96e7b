maximize x + 2*y
[[3 + x, y, 1], [y, 2 - x, x], [1, x, 4 - y]] >= 0
