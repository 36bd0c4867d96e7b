maximize x
[[x, 1], [1, x]] >= 0
