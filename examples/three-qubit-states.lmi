# The best chance of telling apart three equally likely states of a qubit.
hermitian A(2), B(2), C(2)
u = [1; 0]; v = [1; 1]/sqrt(2); w = [1; 1i]/sqrt(2)
maximize (u'*A*u + v'*B*v + w'*C*w)/3
A + B + C == eye(2)
A >= 0; B >= 0; C >= 0
