/* Recursive functions and subroutines with PROCEDURE. */
moves = 0
call hanoi 16, 'left', 'right', 'middle'
say fibonacci(25) moves ackermann(2, 150)
exit

fibonacci: procedure
  parse arg n
  if n < 2 then return n
  return fibonacci(n - 1) + fibonacci(n - 2)

hanoi: procedure expose moves
  parse arg discs, from, to, spare
  if discs = 0 then return
  call hanoi discs - 1, from, spare, to
  moves = moves + 1
  call hanoi discs - 1, spare, to, from
  return

ackermann: procedure
  m = arg(1)
  n = arg(2)
  select
    when m = 0 then return n + 1
    when n = 0 then return ackermann(m - 1, 1)
    otherwise return ackermann(m - 1, ackermann(m, n - 1))
  end
