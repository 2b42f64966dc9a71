"""Times one operation of libmpdec. Reads the precision, the operation and two operands."""

import sys
import timeit

# Not `decimal`, which would silently fall back on pure Python.
import _decimal as decimal

OPERATORS = {"multiply": "*", "divide": "/", "power": "**"}

rounds, round_ms = map(int, sys.argv[1:])
digits, name, *texts = sys.stdin.read().split()
context = decimal.Context(prec=int(digits), rounding=decimal.ROUND_HALF_UP, Emax=999_999_999)
decimal.setcontext(context)
operands = [decimal.Decimal(text) for text in texts]


def best_time(expression):
    """Of one pass of a loop that assigns the expression, in milliseconds."""
    timer = timeit.Timer(f"c = {expression}", "a, b = operands", globals=globals())
    passes = 1
    while timer.timeit(passes) * 1000 < round_ms:
        passes *= 2
    return min(timer.repeat(rounds, passes)) * 1000 / passes


answer = getattr(context, name)(*operands)
# REXX removes a quotient's trailing zeros.
print(context.normalize(answer) if name == "divide" else answer)
print(best_time(f"a {OPERATORS[name]} b") - best_time("a"))
