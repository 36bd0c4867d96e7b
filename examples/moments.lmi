# The least value of x^4 - 3*x^2 + x, by its moment relaxation: y(k) stands for x^k.
vector y(4)
minimize y(4) - 3*y(2) + y(1)
[1,    y(1), y(2);
 y(1), y(2), y(3);
 y(2), y(3), y(4)] >= 0
