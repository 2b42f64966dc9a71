/* A stem with word tails: how often each word occurs. */
syllables = 'ka lo mi nu pe ra si to vu we xa yo ze ba de fi'
seen. = 0
distinct = 0
seed = 7
do 12000
  line = ''
  do 10
    seed = (seed * 75 + 74) // 65537
    line = line word(syllables, seed // 16 + 1) || word(syllables, seed % 16 // 16 + 1) || seed % 4096
  end
  do n = 1 to words(line)
    key = translate(word(line, n))
    if seen.key = 0 then do
      distinct = distinct + 1
      order.distinct = key
    end
    seen.key = seen.key + 1
  end
end
best = order.1
do n = 2 to distinct
  key = order.n
  if seen.key > seen.best then best = key
end
say distinct 'words;' best 'comes' seen.best 'times'
