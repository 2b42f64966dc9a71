/* Sorting strings in a stem: Shell's sort. */
count = 14000
seed = 11
do n = 1 to count
  seed = (seed * 75 + 74) // 65537
  item.n = translate(seed * 31, 'qwertyuiop', '0123456789') 'item' n
end
gap = count
do until gap = 1
  gap = max(gap * 5 % 11, 1)
  do n = gap + 1 to count
    held = item.n
    do place = n by -gap while place > gap
      before = place - gap
      if item.before <= held then leave
      item.place = item.before
    end
    item.place = held
  end
end
middle = count % 2
say item.1 '|' item.middle '|' item.count
