/* Stems with two number tails: the product of two matrices. */
size = 85
do row = 1 to size
  do column = 1 to size
    a.row.column = (row * 7 + column * 3) // 23
    b.row.column = (row + column * 11) // 19 - 9
  end
end
total = 0
do row = 1 to size
  do column = 1 to size
    sum = 0
    do k = 1 to size
      sum = sum + a.row.k * b.k.column
    end
    c.row.column = sum
    total = total + abs(sum)
  end
end
say total c.1.1 c.size.size
