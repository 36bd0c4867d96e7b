# No four random variables have these correlations.
symmetric R(4)
R >= 0
diag(R) == 1
R(1, 2) >= 0.9
R(1, 4) <= 0.5
R(2, 3) >= 0.9
R(3, 4) >= 0.2
R(1, 3) <= 0.5
