import { expect, test } from 'vitest';
import { parseArguments } from '../../cli/arguments.js';
import { HELP } from '../../cli/help.js';
import { UsageError } from '../../cli/status.js';

const parse = (line) => parseArguments(line.split(' '));

test.each(['-3**2', '-a', '--1', '--a', '--a=b', '-digits', '-', '--ab+1'])(
  '%s is an expression, wherever the options stand',
  (operand) => {
    const wanted = { command: 'eval', operand, options: { digits: 5 } };
    expect(parse(`eval ${operand} --digits 5`)).toMatchObject(wanted);
    expect(parse(`--digits=5 eval ${operand}`)).toMatchObject(wanted);
  },
);

test('after -- anything is an expression', () => {
  expect(parse('eval -- --json')).toMatchObject({ operand: '--json', json: false });
});

test('-h asks for help unless it could be a variable', () => {
  expect(parse('-h').command).toBe('help');
  expect(parse('eval -h').command).toBe('help');
  expect(parse('eval -h --var h=1')).toMatchObject({ command: 'eval', operand: '-h' });
});

test("a variable's value is all that follows the first =", () => {
  const { variables } = parse('eval a --var a=-1 --var b= --var=c=x=y --var __proto__=p').options;
  expect(Object.entries(variables)).toEqual([
    ['a', '-1'],
    ['b', ''],
    ['c', 'x=y'],
    ['__proto__', 'p'],
  ]);
});

test("a program's words become one argument, and none is no argument", () => {
  expect(parse('run f one --digits 5 -x -- --json').options.args).toEqual(['one -x --json']);
  expect(parse('run f').options.args).toBeUndefined();
});

test("functions' values and return codes may hold an =", () => {
  const functions = '--function F=a=b --function G(x=1,y)=(2)=3 --function H()=';
  expect(parse(`run f ${functions} --return-code SET=A=-3 --return-code =4`).options).toMatchObject(
    {
      functions: { F: 'a=b', 'G(x=1,y)': '(2)=3', 'H()': '' },
      returnCodes: { 'SET=A': -3, '': 4 },
    },
  );
});

test('reading options reach the reader', () => {
  expect(parse('run f --encoding cp037 --layout fixed-80 --sequence-numbers no').reading).toEqual({
    encoding: 'cp037',
    layout: 'fixed-80',
    sequenceNumbers: false,
  });
});

test.each([
  ['evaluate 1', 'no command "evaluate"'],
  ['constructor 1', 'no command "constructor"'],
  ['--json', 'A command is needed'],
  ['eval 1 + 2', 'one expression, in quotes'],
  ['run a --function F', 'NAME=VALUE or'],
  ['run a --function F(1=2', 'NAME=VALUE or'],
  ['run a --return-code ALLOC=x', 'COMMAND=NUMBER, not "ALLOC=x"'],
  ['eval 1 --return-code A=1', 'eval has no option --return-code'],
  ['eval 1 --digit 5', 'no option --digit'],
  ['eval 1 --digits', '--digits needs a value'],
  ['eval 1 --digits -5', 'whole number, not "-5"'],
  ['eval 1 --fuzz 0x1', 'whole number, not "0x1"'],
  ['eval 1 --dialect regina', 'ibm or ansi, not "regina"'],
  ['eval 1 --var a', 'NAME=VALUE, not "a"'],
  ['eval 1 --json=yes', 'takes no value'],
  ['eval 1 --port 80', 'eval has no option --port'],
  ['serve 80', 'only --port N'],
])('%s is wrong use: %s', (line, message) => {
  expect(() => parse(line)).toThrow(UsageError);
  expect(() => parse(line)).toThrow(message);
});

test('every option in the help exists', () => {
  const flags = HELP.match(/--[a-z-]+/g);
  expect(flags.length).toBeGreaterThan(14);
  for (const flag of flags) {
    expect(parse(`${flag} --version --help`).command).toBe('help');
  }
});
