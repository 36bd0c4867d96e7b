# (x - 3)*y >= 4, so x comes as close to 3 as you like, and never gets there.
minimize x
[[x - 3, 2],
 [2, y]] >= 0
