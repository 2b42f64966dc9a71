/* INTERPRET of text that keeps changing, and of text that comes again. */
operators = '+ - * // %'
total = 0
do n = 1 to 30000
  interpret 'value =' n word(operators, n // 5 + 1) n // 7 + 1
  interpret 'slot' || n // 50 '= value'
  interpret 'if value > 100 then total = (total + value) // 1000003'
end
say total slot7 slot49
