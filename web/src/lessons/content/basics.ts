import type { Lesson } from '../lesson';

export const terms: Lesson = {
  id: 'terms',
  title: 'Terms and operators',
  summary: 'What an expression is made of.',
  blocks: [
    'An expression is a row of terms with operators between them. The terms supply values, and each operator says what to make of the values on its two sides. Every value is a string; a number is just a string that looks like one.',
    'There are four sorts of term: a string in quotes, a symbol such as `12` or `width`, a function call, and a smaller expression in parentheses. Once an operator has done its work, its result serves as a term for the next one.',
    {
      kind: 'example',
      caption: 'All four sorts of term. Step through it and watch each result become an operand.',
      source: "width = 4\n(width + 1) * length('abc') - '2'",
      gives: '13',
    },
    'A prefix operator has no term on its left, as in `-2` or `5 * -2`. It works on the one term that comes next: `-2 + 3 → 1`, but `-(2 + 3) → -5`.',
    {
      kind: 'table',
      caption: 'Every operator belongs to one of four families',
      rows: [
        { spellings: ['+'], meaning: 'Arithmetic calculates', source: '12 + 3', gives: '15' },
        { spellings: ['||'], meaning: 'Concatenation joins', source: '12 || 3', gives: '123' },
        { spellings: ['>'], meaning: 'Comparison answers 1 or 0', source: '12 > 3', gives: '1' },
        { spellings: ['&'], meaning: 'Logic combines such answers', source: '1 & 0', gives: '0' },
      ],
    },
    'A variable that was never given a value causes no error. It stands for its own name in capitals: `colour → COLOUR`.',
  ],
  predictions: [
    {
      source: "'20' + '22'",
      choices: ['42', '2022'],
      gives: '42',
      because:
        'The operator decides what happens, not the quotes. `+` always adds, and both strings look like numbers.',
    },
    {
      source: "day = 'Monday'\ntoday || day",
      choices: ['Monday', 'todayMonday', 'TODAYMonday'],
      gives: 'TODAYMonday',
      because: '`day` has a value. `today` has none, so it stands for its name in capitals.',
    },
  ],
};

export const ladder: Lesson = {
  id: 'ladder',
  title: 'The precedence ladder',
  summary: 'Three rules decide which operator gets a term.',
  blocks: [
    'In `2 + 3 * 4`, two operators want the `3`. Precedence settles the contest: every operator stands on a rung of this ladder, and the higher one gets the term. It is said to bind tighter.',
    { kind: 'ladder' },
    'The order follows the way programs use values: calculate numbers, join them into text, compare the results, then combine the answers. Remember the four families in that order and you have most of the ladder.',
    {
      kind: 'example',
      caption:
        'Rule one: of two neighbouring operators, the one on the higher rung gets the term between them.',
      source: '20 - 2 * 3',
      gives: '14',
    },
    {
      kind: 'example',
      caption: 'Rule two: of two neighbours on the same rung, the left one goes first.',
      source: '20 - 5 - 3',
      gives: '12',
    },
    {
      kind: 'example',
      caption: 'Rule three: parentheses overrule the ladder. Take them out and see what changes.',
      source: '(2 + 3) * 4',
      gives: '20',
    },
    'REXX does not hunt through the whole line for the highest operator. It reads from the left, and does each operation as soon as the operator after it has no better claim. So in `1 + 2 + 3 * 4` the first `+` is done before the `*`.',
  ],
  predictions: [
    {
      source: '24 / 4 * 2',
      choices: ['3', '12'],
      gives: '12',
      because: '`/` and `*` share a rung, so the left one goes first: `(24 / 4) * 2 → 12`.',
    },
    {
      source: '1 + 2 || 3 * 4',
      choices: ['93', '132', '312'],
      gives: '312',
      because:
        '`+` and `*` both bind tighter than `||`, so this joins their results, `3` and `12`.',
    },
  ],
};
