# The ellipse {B*u + d : norm(u) <= 1} of largest area in the trapezium where A*x <= b.
A = [0 -1; 0 1; -1 1; 1 1]; b = [0; 1; 2; 2]
symmetric B(2)
vector d(2)
maximize log_det(B)
norm(B*A(i, :)') + A(i, :)*d <= b(i) for i = 1:4
