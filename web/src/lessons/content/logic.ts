import type { Lesson } from '../lesson';

export const logic: Lesson = {
  id: 'logic',
  title: 'True and false',
  summary: 'Only `1` and `0` will do.',
  blocks: [
    'True is the string `1` and false is the string `0`. The logical operators give one of these and accept nothing else, not even another spelling of the same number: `1.0 & 1 → Error 34`.',
    {
      kind: 'table',
      caption: 'The logical operators',
      rows: [
        { spellings: ['&'], meaning: 'AND: are both true?', source: '1 & 0', gives: '0' },
        { spellings: ['|'], meaning: 'OR: is at least one true?', source: '1 | 1', gives: '1' },
        {
          spellings: ['&&'],
          meaning: 'Exclusive OR: is exactly one true?',
          source: '1 && 1',
          gives: '0',
        },
        {
          spellings: ['\\', '¬'],
          meaning: 'NOT, a prefix: swaps `1` and `0`',
          source: '\\0',
          gives: '1',
        },
      ],
    },
    'The backslash and `¬` are one operator with two faces, so type whichever your keyboard has. That holds for NOT by itself and inside `\\=`, `\\==`, `\\<`, `\\>`, `\\<<` and `\\>>`.',
    {
      kind: 'example',
      caption: '`&` stands one rung above `|` and `&&`. Try parentheses around `1 | 0`.',
      source: '1 | 0 & 0',
      gives: '1',
    },
    'Habits from C and Java mislead here: `&&` is not AND, and `||` is not OR. It joins: `1 || 0 → 10`.',
  ],
  predictions: [
    {
      source: '5 > 3 && 2 > 1',
      choices: ['0', '1'],
      gives: '0',
      because: 'Both comparisons are true, and `&&` wants exactly one of them to be.',
    },
    {
      source: 'count = 2\ncount & 1',
      choices: ['0', '1', '2'],
      gives: { error: 34 },
      because: '2 is neither true nor false. Say what you mean: `count > 0 & 1`.',
    },
  ],
};

export const conditions: Lesson = {
  id: 'conditions',
  title: 'Reading a real condition',
  summary: 'The whole ladder at once, and three last traps.',
  blocks: [
    'To read a long condition, start at the bottom of the ladder. Cut it at each `|` and `&&` that is outside parentheses, then cut the pieces at each such `&`. What is left is mostly comparisons, which you can take one at a time. Read what is inside parentheses in the same way.',
    {
      kind: 'example',
      caption: 'Two alternatives, of which the first has two parts.',
      source: 'A = 50\nB = 2\nC = 502\nA > 7 ** B & B < 3 | A || B = C',
      gives: '1',
    },
    'NOT is a prefix operator on the top rung, so it takes only the next term and not the comparison after it: `\\5 = 6 → Error 34`. Write `\\(5 = 6) → 1` or `5 \\= 6 → 1`.',
    {
      kind: 'example',
      caption:
        'Comparisons do not chain. The first gives `1` or `0`, and that is what the second compares. Try `1 < n & n < 10`.',
      source: 'n = 50\n1 < n < 10',
      gives: '1',
    },
    {
      kind: 'example',
      caption:
        'Both sides of `&` and `|` are always evaluated, so the left cannot guard the right. Use one IF inside another.',
      source: 'n = 0\nn \\= 0 & 10 / n > 1',
      gives: { error: 42 },
    },
  ],
  predictions: [
    {
      source: '3 > 2 > 1',
      choices: ['0', '1'],
      gives: '0',
      because: '`3 > 2 → 1`, and then `1 > 1 → 0`.',
    },
    {
      source: "rc = 4\nmode = 'live'\nsay rc = 4 | rc = 8 & mode = 'test'",
      choices: ['0', '1'],
      gives: '1',
      because:
        '`&` binds tighter than `|`, so the mode is tied only to `rc = 8`. The author probably meant `(rc = 4 | rc = 8) & …`.',
    },
  ],
};
