import type { Example } from './example';
import { PROGRAM_EXAMPLES } from './programs';

const LONG_CONDITION = `status = 'OPEN'; days = 12; limit = 5000; balance = 6200.50
region = 'EU'; flag = 'N'; code = 'X17'
if (status = 'OPEN' | status = 'HELD') & days > 34 &,
   (balance - limit) * 100 / limit >= 10 &,
   (region = 'EU' | region = 'UK' | left(code, 1) = 'Z') &,
   \\(flag = 'Y') & length(code) = 3 then`;

export const EXAMPLE_GROUPS: { title: string; examples: Example[] }[] = [
  {
    title: 'Precedence',
    examples: [
      { title: 'Which goes first?', source: '2 + 3 * 4 ** 2 - 1' },
      { title: 'Minus before power', source: '-3 ** 2' },
      { title: 'Powers go left to right', source: '2 ** 3 ** 2' },
      { title: 'All eight levels', source: "n = 3\n-n ** 2 * 2 + 1 || 0 > 99 & \\0 | n = 'x'" },
    ],
  },
  {
    title: 'Arithmetic',
    examples: [
      { title: 'Nine digits, then rounding', source: '123456789 + 0.56' },
      { title: 'Quotient and remainder', source: '(-17 % 5) (-17 // 5)' },
      { title: 'As many digits as you like', source: 'numeric digits 60\n1 / 7' },
      { title: 'Equal, give or take', source: '4.9999 = 5', settings: { digits: 5, fuzz: 1 } },
    ],
  },
  {
    title: 'Strings',
    examples: [
      { title: 'Three ways to join', source: "rate = 37.4\n'Up' rate'%' || '!'" },
      { title: 'Equal, but not the same', source: "' yes ' = 'yes' & ' yes ' \\== 'yes'" },
      { title: 'Part numbers that are numbers', source: "'0E12' = '00E7'" },
      { title: 'Functions', source: "name = 'Ada Lovelace'\nleft(word(name, 2), 10)left(name, 1)" },
    ],
  },
  {
    title: 'Mainframe and PC',
    examples: [
      { title: 'The order of letters', source: "'a' < 'A'" },
      { title: 'Hexadecimal strings', source: "'c1 c2'x'CDE'" },
    ],
  },
  {
    title: 'Worksheets',
    examples: [
      {
        title: 'A line out of a program',
        source: 'A = 50; B = 2; C = 502\nIF (A > 7**B) & (B < 3) | (A||B = C) THEN DO',
      },
      {
        title: 'Stems and a branch',
        source:
          "day. = 'weekday'\nday.7 = 'Sunday'\nn = 7\nif n < 6 then say 'Work'\nelse say 'Rest on' day.n",
      },
      { title: 'A long condition', glimpse: 'days > 34 & …', source: LONG_CONDITION },
    ],
  },
  { title: 'Programs', examples: PROGRAM_EXAMPLES },
];
