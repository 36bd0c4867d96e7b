# Two holdings share a budget, and the risk of the better one is bounded.
maximize 2*x + y
budget: x + y <= 3
risk: [4, x; x, 1] >= 0
