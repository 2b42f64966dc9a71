import type { Lesson } from '../lesson';

export const joining: Lesson = {
  id: 'joining',
  title: 'Three ways to join',
  summary: 'Two of the concatenation operators are invisible.',
  blocks: [
    'Concatenation makes one string out of two: the left one, then the right one. The only question is whether a blank goes between them.',
    {
      kind: 'table',
      caption: 'The concatenation operators, all on one rung',
      rows: [
        {
          spellings: ['blank'],
          meaning: 'Joins with one blank',
          source: "'ice' 'cream'",
          gives: 'ice cream',
        },
        {
          spellings: ['||'],
          meaning: 'Joins with nothing between, however you space it',
          source: "'ice' || 'berg'",
          gives: 'iceberg',
        },
        {
          spellings: ['abuttal'],
          meaning: 'Terms that touch join with nothing between',
          source: "12'kg'",
          gives: '12kg',
        },
      ],
    },
    'Abuttal has no character of its own. REXX supplies it wherever one term ends and another starts with neither an operator nor a blank between. That only works if the two can be told apart, as a symbol and a string can.',
    {
      kind: 'example',
      caption: 'A variable touches a string.',
      source: "Fred = 37.4\nFred'%'",
      gives: '37.4%',
    },
    {
      kind: 'example',
      caption:
        'Two symbols would run together into one name, so parentheses keep them apart. Capitals make no difference to a name.',
      source: 'Fred = 37.4\nPETER = 1\n(Fred)(Peter)',
      gives: '37.41',
    },
    {
      kind: 'example',
      caption:
        'A hexadecimal string touches an ordinary one. In EBCDIC, the mainframe’s character set, the bytes C1 and C2 are A and B.',
      source: "'c1 c2'x'CDE'",
      gives: 'ABCDE',
    },
  ],
  predictions: [
    {
      source: "size = 5\n'A' || size size'mm'",
      choices: ['A55mm', 'A5 5mm', 'A 5 5mm', 'A5 5 mm'],
      gives: 'A5 5mm',
      because:
        'The blanks around `||` mean nothing. The one between the two variables is an operator, and the last joint is an abuttal.',
    },
    {
      source: "'Page' 1 + 2",
      choices: ['Page 3', 'Page 12', 'Page 1 + 2'],
      gives: 'Page 3',
      because:
        'The blank is an operator with a rung of its own, below `+`. So the `+` gets the `1`, and the blank joins `Page` to the sum.',
    },
  ],
};

export const blanks: Lesson = {
  id: 'blanks',
  title: 'Blanks and comments',
  summary: 'When a space is an operator, and when it is nothing.',
  blocks: [
    "Next to an operator character, and outside quotes, blanks and comments mean nothing. Between two terms, blanks are themselves the operator, and a run of them counts as one: `'a'     'z' → a z`.",
    {
      kind: 'example',
      caption: 'They mean nothing even inside an operator. This is `**`, and then `>=`.',
      source: '2 * /* still one operator */ * 3 > = 8',
      gives: '1',
    },
    'A comment keeps two terms apart without being a blank. With only a comment between them, they abut: `1/* touch */2 → 12`.',
    {
      kind: 'example',
      caption:
        'Here the comment is followed by an operator, so no abuttal is supplied. But `¬` is the prefix NOT, which turns 1 into 0. It cannot stand between two terms, so the expression is invalid.',
      source: 'Fred = 37.4\nPeter = 1\nFred/* then NOT */¬Peter',
      gives: { error: 35 },
    },
    {
      kind: 'example',
      caption: 'Parentheses make `¬Peter` a term. Now two terms meet, and they abut.',
      source: 'Fred = 37.4\nPeter = 1\n(Fred)/* then NOT */(¬Peter)',
      gives: '37.40',
    },
    "One blank matters a great deal: the one before an opening parenthesis. `length('abc') → 3` is a function call, while `length ('abc') → LENGTH abc` joins two terms.",
  ],
  predictions: [
    {
      source: '10 -3',
      choices: ['7', '10 -3', '10-3'],
      gives: '7',
      because:
        'The blank is next to an operator, so it means nothing and this subtracts. To join, make the second part a term: `10 (-3) → 10 -3`.',
    },
    {
      source: '9 / / 2',
      choices: ['1', '4', '4.5'],
      gives: '1',
      because: 'The blank between the slashes is ignored, which leaves `//`, the remainder.',
    },
  ],
};
