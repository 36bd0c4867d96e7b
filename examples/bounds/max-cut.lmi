# The Goemans-Williamson bound on the largest cut of the Frucht graph, which has no symmetry.
symmetric X(12)
chord = [-5 -2 -4 2 5 -2 2 5 -2 -5 4 2]
cut = 0
for i = 1:12
  cut += (1 - X(i, mod(i, 12) + 1))/2 + (1 - X(i, mod(i - 1 + chord(i), 12) + 1))/4
end
maximize cut
X >= 0; diag(X) == 1
