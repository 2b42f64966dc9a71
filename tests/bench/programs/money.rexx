/* Money at DIGITS 18: loans paid off month by month. */
numeric digits 18
paid = 0
do loan = 1 to 400
  balance = 100000 + loan * 137.25
  rate = (3 + loan // 40 / 8) / 1000
  payment = format(balance * (rate + 0.002), , 2)
  do month = 1 to 360 while balance > 0
    interest = format(balance * rate, , 2)
    fee = trunc(interest * 0.015, 2)
    balance = balance + interest - payment
    paid = paid + interest + fee
  end
end
say paid format(paid / 400, , 2)
