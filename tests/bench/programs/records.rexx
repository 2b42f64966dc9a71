/* PARSE and the string functions on fixed and delimited records. */
owners = 'PAYROLL SYSPROG TESTER OPS AUDIT'
total. = 0
width = 0
do n = 1 to 50000
  owner = word(owners, n // 5 + 1)
  record = right(n, 8, '0') left(owner, 10) 'DSN='owner'.DATA.G'right(n // 9999, 4, '0')'V00,',
    || 'DISP=(OLD,KEEP),SPACE='n // 311 ' 2024-'right(n // 12 + 1, 2, '0')'-15'
  parse var record id 9 . 10 user +10 'DSN=' name ',' 'DISP=(' status ',' ending ')' . '=' tracks date
  parse var name high '.' middle '.' low
  parse value strip(date) with year '-' month '-' day
  user = strip(user)
  if pos('00', low) > 0 & substr(low, 1, 1) == 'G' then total.user = total.user + tracks
  line = overlay(month'/'day, space(user status ending, 1, '-'), 20) translate(middle, 'ad', 'AD')
  width = width + length(line) + verify(id, '0') + lastpos('.', name)
end
say total.PAYROLL total.AUDIT width line
