# The linear-quadratic regulator of a double integrator. The best gain is K = Y*inv(X).
A = [0 1; 0 0]; B = [0; 1]
symmetric X(2)
matrix Y(1, 2)
minimize trace(X) + z
A*X + X*A' + B*Y + Y'*B' + eye(2) <= 0
[z, Y; Y', X] >= 0
