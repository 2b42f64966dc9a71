/* Interprets a new text of several clauses each time, so compiling is nearly all the work. */
total = 0
do i = 1 to 30000
  interpret 'do j = 1 to 3; if j > 1 then total = total + length("abc" || j) +' i '// 7; end'
end
say total
