# Example 13 of Henrion, Naldi and Safey El Din, with p = (1, 1).
# Only that point is feasible, so there is no interior to start from.
minimize 88*x1 - 94*x2
[[1 - x1, x2 - 1],
 [x2 - 1, x1 - 1]] >= 0
