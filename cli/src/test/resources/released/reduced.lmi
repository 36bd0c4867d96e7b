minimize x
[[0, x, 0], [x, y, 0], [0, 0, x + 1]] >= 0
