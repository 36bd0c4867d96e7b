# The worst case of three steps of gradient descent with the silver step sizes, over all
# convex functions with a 1-Lipschitz gradient, from a distance of 1 to a minimiser.
h = [sqrt(2), 2, sqrt(2)]
symmetric G(5)  # the Gram matrix of the start and the four gradients
vector f(5)     # the values at the four iterates, and at the minimiser 0
E = eye(5)
g = [E(:, 2:5), zeros(5, 1)]
x = [E(:, 1), zeros(5, 4)]
for k = 1:3
  x(:, k + 1) = x(:, k) - h(k)*g(:, k)
end
maximize f(4)
G >= 0; G(1, 1) <= 1; f(5) == 0
for i = 1:5, j = 1:5
  if i != j
    d = g(:, i) - g(:, j)
    f(i) >= f(j) + g(:, j)'*G*(x(:, i) - x(:, j)) + d'*G*d/2
  end
end
