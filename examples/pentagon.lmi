# Lovasz's theta of the pentagon, which is its Shannon capacity.
symmetric X(5)
maximize sum(X(:))
X >= 0; trace(X) == 1
for i = 1:5
  X(i, mod(i, 5) + 1) == 0
end
