hermitian rho(2)
maximize trace([1 -1i; 1i 0]*rho) - sqrt(2)*t
rho >= 0
trace(rho) == 1
t >= 1/3
u > t
