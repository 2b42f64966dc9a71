/** A condition of four lines and 60 tokens, after two lines that give its variables their values. */
export const LONG_CONDITION = `status = 'OPEN'; days = 12; limit = 5000; balance = 6200.50
region = 'EU'; flag = 'N'; code = 'X17'
if (status = 'OPEN' | status = 'HELD') & days > 34 &,
   (balance - limit) * 100 / limit >= 10 &,
   (region = 'EU' | region = 'UK' | left(code, 1) = 'Z') &,
   \\(flag = 'Y') & length(code) = 3 then`;

export const SQUARES = `total = 0
do i = 1 to 4
  square.i = twice(i) * i / 2
  total = total + square.i
  say i 'squared is' square.i
end
say 'Total' total
exit

twice: procedure
  parse arg n
  return n + n`;
