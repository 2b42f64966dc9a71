import type { Lesson } from '../lesson';

export const comparing: Lesson = {
  id: 'comparing',
  title: 'Normal comparison',
  summary: 'As numbers if it can, as text if it must.',
  blocks: [
    'A comparison gives `1` for true and `0` for false. The normal comparisons first look at both operands and choose one of two methods.',
    {
      kind: 'example',
      caption:
        'If both are numbers, their values are compared, to the precision of `NUMERIC DIGITS`. Leading zeros and other spelling do not count.',
      source: "'007' = 7.0",
      gives: '1',
    },
    {
      kind: 'example',
      caption:
        'Otherwise both are text. Blanks are taken off both ends, the shorter is filled out with blanks on the right, and the first character that differs decides.',
      source: "'  ab ' < 'abc'",
      gives: '1',
    },
    "Capitals and small letters are different characters: `'yes' = 'YES' → 0`.",
    {
      kind: 'table',
      caption: 'The normal comparisons',
      rows: [
        { spellings: ['='], meaning: 'Equal', source: "'a' = ' a '", gives: '1' },
        { spellings: ['\\=', '¬=', '/='], meaning: 'Not equal', source: '1 \\= 1.0', gives: '0' },
        { spellings: ['>'], meaning: 'Greater', source: '10 > 9', gives: '1' },
        { spellings: ['<'], meaning: 'Less', source: '-2 < -1', gives: '1' },
        {
          spellings: ['><', '<>'],
          meaning: 'Greater or less, so not equal',
          source: '3 <> 4',
          gives: '1',
        },
        { spellings: ['>='], meaning: 'Greater or equal', source: '5 >= 5', gives: '1' },
        { spellings: ['\\<', '¬<'], meaning: 'Not less, as `>=`', source: '4 \\< 5', gives: '0' },
        { spellings: ['<='], meaning: 'Less or equal', source: '6 <= 5', gives: '0' },
        { spellings: ['\\>', '¬>'], meaning: 'Not greater, as `<=`', source: '4 ¬> 5', gives: '1' },
      ],
    },
    'A line that starts with a name and `=` is an assignment. To see a comparison instead, write `say a = 1`.',
  ],
  predictions: [
    {
      source: "'10 kg' > '9 kg'",
      choices: ['0', '1'],
      gives: '0',
      because:
        'These are not numbers, so they are compared as text. The first characters decide, and 1 comes before 9.',
    },
    {
      source: "'0E12' = '00E7'",
      choices: ['0', '1'],
      gives: '1',
      because:
        'They may be meant as product codes, but both spell a number with an exponent, and both numbers are zero.',
    },
  ],
};

export const strict: Lesson = {
  id: 'strict',
  title: 'Strict comparison',
  summary: 'Double the character and every byte counts.',
  blocks: [
    'Double the `=`, `>` or `<` and a comparison becomes strict. It never treats its operands as numbers, and it neither removes nor adds blanks. Two strings are strictly equal only with the same length and the same character in each place, capitals included.',
    {
      kind: 'example',
      caption: 'The same number, but not the same string. Try a single `=`.',
      source: '1.0 == 1',
      gives: '0',
    },
    'To order two strings, it walks along them from the left, and the first difference decides. If one string runs out before any difference turns up, that one is the smaller.',
    {
      kind: 'example',
      caption: 'The left string runs out first. A single `<` would find the two equal.',
      source: "'ab' << 'ab '",
      gives: '1',
    },
    {
      kind: 'table',
      caption: 'The strict comparisons',
      rows: [
        { spellings: ['=='], meaning: 'Identical', source: "'a' == ' a '", gives: '0' },
        {
          spellings: ['\\==', '¬==', '/=='],
          meaning: 'Not identical',
          source: '01 \\== 1',
          gives: '1',
        },
        { spellings: ['>>'], meaning: 'Sorts after', source: "'b' >> 'abc'", gives: '1' },
        { spellings: ['<<'], meaning: 'Sorts before', source: "'car' << 'cart'", gives: '1' },
        { spellings: ['>>='], meaning: 'After, or identical', source: "'a' >>= 'a'", gives: '1' },
        { spellings: ['\\<<', '¬<<'], meaning: 'Not before', source: "'a' \\<< 'b'", gives: '0' },
        { spellings: ['<<='], meaning: 'Before, or identical', source: '1.0 <<= 1', gives: '0' },
        { spellings: ['\\>>', '¬>>'], meaning: 'Not after', source: "'a' ¬>> 'b'", gives: '1' },
      ],
    },
    'Use `==` for keys, codes and passwords: anything that might look like a number by accident.',
  ],
  predictions: [
    {
      source: '100 >> 20',
      choices: ['0', '1'],
      gives: '0',
      because: 'A strict comparison sees only characters, and 1 comes before 2.',
    },
    {
      source: '2.5 * 2 == 5',
      choices: ['0', '1'],
      gives: '0',
      because: 'The multiplication goes first, and `2.5 * 2 → 5.0`, which is not the string `5`.',
    },
  ],
};

export const characterSets: Lesson = {
  id: 'character-sets',
  title: 'Mainframe against PC',
  summary: 'The same comparison can have two answers.',
  blocks: [
    'When text is compared, normally or strictly, it is really bytes that are compared. Which byte stands for which character depends on the character set, so the sorting order does too.',
    'Mainframes use EBCDIC, where small letters come first, then capitals, and the digits last of all. PCs use ASCII, where the three groups come in just the opposite order.',
    {
      kind: 'example',
      caption:
        'In EBCDIC, a is the byte with the hexadecimal code 81, and A is C1, which is higher.',
      source: "'a' < 'A'",
      gives: '1',
    },
    {
      kind: 'example',
      caption: 'In ASCII, a is hexadecimal 61, and A is 41, which is lower.',
      source: "'a' < 'A'",
      settings: { codePage: 'ascii' },
      gives: '0',
    },
    "Numbers compared as numbers come out the same in both sets, and so does asking whether two pieces of ordinary text are equal. What changes when a program moves is the order of mixed text, and the meaning of hexadecimal strings: F1 is the digit 1 only in EBCDIC, where `'F1'x + 1 → 2`.",
  ],
  predictions: [
    {
      source: "'A1' > 'AZ'",
      choices: ['0', '1'],
      gives: '1',
      because: 'The second characters decide, and in EBCDIC every digit comes after every letter.',
    },
    {
      source: "'Zebra' << 'ant'",
      settings: { codePage: 'ascii' },
      choices: ['0', '1'],
      gives: '1',
      because: 'In ASCII every capital from A to Z comes before the small letters.',
    },
  ],
};
