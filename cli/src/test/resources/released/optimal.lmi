variables y, x, t
maximize x/3 + y - 1/2
[[2 + x, y], [y, 1 - x/2]] >= 0
x <= 1/5
t == x + y
