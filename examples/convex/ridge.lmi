# A line through four points, with a penalty on its coefficients and a bound on its slope.
A = [1 0; 1 1; 1 2; 1 3]; b = [1; 3; 4; 8]
vector c(2)
minimize sum_square(A*c - b) + c'*c/2
c(2) <= 2
