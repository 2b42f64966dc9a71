/* Loops over a stem with number tails: the sieve of Eratosthenes. */
limit = 400000
prime. = 1
count = 0
do n = 2 to limit
  if \prime.n then iterate
  count = count + 1
  last = n
  if n > limit % n then iterate
  do multiple = n * n to limit by n
    prime.multiple = 0
  end
end
say count 'primes, of which the last is' last
