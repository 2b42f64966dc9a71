/* Building long strings by appending. */
do 40
  text = ''
  list = ''
  do n = 1 to 2500
    text = text || d2c(65 + n // 26) || n','
    list = list n
  end
end
say length(text) words(list) right(text, 20)
