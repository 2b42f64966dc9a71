import type { Lesson } from '../lesson';

export const arithmetic: Lesson = {
  id: 'arithmetic',
  title: 'Strings that are numbers',
  summary: 'Decimal arithmetic, as you would do it on paper.',
  blocks: [
    "Arithmetic takes any string that spells a number: digits, perhaps with a sign, a point or an exponent, and perhaps with blanks around them. So `' 1.5E2 ' + 1 → 151`. Anything else stops the program: `'ten' + 1 → Error 41`.",
    {
      kind: 'table',
      caption: 'The everyday arithmetic operators',
      rows: [
        { spellings: ['+'], meaning: 'The sum', source: '0.1 + 0.2', gives: '0.3' },
        { spellings: ['-'], meaning: 'The difference', source: '5 - 7.5', gives: '-2.5' },
        { spellings: ['*'], meaning: 'The product', source: '1.5 * 3', gives: '4.5' },
        { spellings: ['/'], meaning: 'The quotient', source: '7 / 2', gives: '3.5' },
        { spellings: ['-'], meaning: 'As a prefix, `0 - n`', source: "-' 12 '", gives: '-12' },
        { spellings: ['+'], meaning: 'As a prefix, `0 + n`', source: "+'007'", gives: '7' },
      ],
    },
    'Prefix `+` is a real addition, which is why it tidies a number up. Until some arithmetic touches it, a number keeps the spelling you gave it: `007 → 007`.',
    {
      kind: 'example',
      caption: 'Adding, subtracting and multiplying keep trailing zeros, which suits money.',
      source: 'price = 2.50\nprice * 3 + 1',
      gives: '8.50',
    },
    'Dividing with `/` drops them: `5.00 / 2 → 2.5`.',
  ],
  predictions: [
    {
      source: '1.25 + 1.75',
      choices: ['3', '3.0', '3.00'],
      gives: '3.00',
      because: 'The operands have two decimal places, and so has their sum.',
    },
    {
      source: "'1,000' + 1",
      choices: ['2', '1001', '1,001'],
      gives: { error: 41 },
      because: 'A comma has no place in a number, and REXX never guesses.',
    },
  ],
};

export const division: Lesson = {
  id: 'division',
  title: 'Three ways to divide',
  summary: '`%` and `//` do not mean what they mean elsewhere.',
  blocks: [
    'Share 17 among 5 and there are three things you might want to know. REXX has an operator for each, all on the same rung as `*`.',
    {
      kind: 'table',
      caption: 'The division operators',
      rows: [
        { spellings: ['/'], meaning: 'The full quotient', source: '17 / 5', gives: '3.4' },
        { spellings: ['%'], meaning: 'Only its whole part', source: '17 % 5', gives: '3' },
        { spellings: ['//'], meaning: 'What is left over', source: '17 // 5', gives: '2' },
      ],
    },
    'If you know Python, take care: there it is `//` that gives the whole part and `%` what is left over. Even swapped, they can disagree with REXX when just one of the two numbers is negative.',
    {
      kind: 'example',
      caption: 'The two work as a pair.',
      source: "minutes = 135\nminutes % 60 'h' minutes // 60 'min'",
      gives: '2 h 15 min',
    },
    '`%` cuts the fraction off, moving toward zero: `-17 % 5 → -3`. What is left over then has the sign of the number you divided: `-17 // 5 → -2`. That makes `//` a remainder and not a modulo, which would give 3 here. Python rounds the quotient down instead, and so gets −4 with 3 left over.',
    {
      kind: 'example',
      caption: 'When you do need a modulo, add the divisor and take the remainder again.',
      source: '(-17 // 5 + 5) // 5',
      gives: '3',
    },
  ],
  predictions: [
    {
      source: '23 % 4',
      choices: ['3', '5', '5.75'],
      gives: '5',
      because: '4 goes into 23 five whole times. The 3 left over is what `//` gives.',
    },
    {
      source: '-7 // 3',
      choices: ['-2', '-1', '2'],
      gives: '-1',
      because: '`-7 % 3 → -2`, which accounts for −6 and leaves −1.',
    },
  ],
};

export const powers: Lesson = {
  id: 'powers',
  title: 'Powers and their two traps',
  summary: 'Where REXX parts from school mathematics.',
  blocks: [
    '`**` raises a number to a power: `2 ** 10 → 1024`. The power may be zero or negative, as in `2 ** -2 → 0.25`, but it has to be whole: `9 ** 0.5 → Error 26`.',
    'In mathematics −3² is −9. In REXX the prefix operators have the top rung, above even `**`, so the sign belongs to the number before the power is taken.',
    {
      kind: 'example',
      caption: 'This squares −3. Try `-(3 ** 2)`.',
      source: '-3 ** 2',
      gives: '9',
    },
    'In mathematics a tower of powers is worked from the top down. REXX makes no exception for `**`: like every other operator between two terms, it goes from left to right.',
    {
      kind: 'example',
      caption: 'This squares 8. Try `2 ** (3 ** 2)`.',
      source: '2 ** 3 ** 2',
      gives: '64',
    },
  ],
  predictions: [
    {
      source: '0 - 4 ** 2',
      choices: ['-16', '16'],
      gives: '-16',
      because:
        'This minus has a term on its left, so it is a subtraction, and subtraction stands below `**`. Without the zero, `-4 ** 2 → 16`.',
    },
    {
      source: '-2 ** 2 ** 3',
      choices: ['-256', '-64', '64', '256'],
      gives: '64',
      because: 'First the sign, then left to right: −2 squared is 4, and 4 cubed is 64.',
    },
  ],
};

export const precision: Lesson = {
  id: 'precision',
  title: 'Precision and rounding',
  summary: 'Nine digits, unless you ask for more.',
  blocks: [
    'Every result of arithmetic is rounded to a number of significant digits: nine, until `NUMERIC DIGITS` says otherwise. A dropped part of one half or more rounds away from zero: `2 / 3 → 0.666666667`.',
    {
      kind: 'example',
      caption: 'Ask for more digits when you need them.',
      source: 'numeric digits 30\n1 / 7',
      gives: '0.142857142857142857142857142857',
    },
    'A result that needs more digits before the point than `NUMERIC DIGITS` allows is written with an exponent. Take that `E` as a warning: digits have probably been rounded away.',
    {
      kind: 'example',
      caption: 'The exact answer is 4294967296. Put `numeric digits 10` on a line above to get it.',
      source: '2 ** 32',
      gives: '4.2949673E+9',
    },
    'Rounding happens after each operation, not once at the end. So the order of operations can change an answer even where algebra says it cannot: `1 * 3 / 3 → 1`, but `1 / 3 * 3 → 0.999999999`.',
  ],
  predictions: [
    {
      source: 'numeric digits 3\n999 + 7',
      choices: ['1006', '1.00E+3', '1.01E+3'],
      gives: '1.01E+3',
      because: '1006 has four digits. Rounded to three, it needs an exponent.',
    },
    {
      source: 'numeric digits 3\n100 + 0.4 + 0.4',
      choices: ['100', '100.8', '101'],
      gives: '100',
      because:
        'The left `+` goes first, and 100.4 rounds back to 100. The same happens again. Adding the small numbers first would give 101.',
    },
  ],
};
