% Runs each line of the file named last, and prints the rows, columns, real parts and imaginary parts of its R.
1;

function R = run_line(line)
  evalc(line);
end

warning('off', 'all');
lines = strsplit(strtrim(fileread(argv(){end})), "\n");
for k = 1:numel(lines)
  try
    R = double(full(run_line(lines{k})));
    assert(ismatrix(R));
    printf('%.15g ', size(R), real(R(:)), imag(R(:)));
  catch
    printf('error');
  end
  printf('\n');
end
