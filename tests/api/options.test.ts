import { compileEngine, createEngine } from 'rexxlens';
import { expect, test } from 'vitest';
import { instantiate } from '../../wasm/src/bindings.js';
import { engineOver } from '../../wasm/src/engine.js';
import glue from '../../wasm/src/generated/rexxlens.js';

const rexx = await createEngine();

test.each([
  [{ codePage: 'utf-32' }, 'no code page "utf-32"'],
  [{ codePage: 37 }, 'codePage must be a string'],
  [{ dialect: 'regina' }, 'dialect must be ibm or ansi'],
  [{ form: 1 }, 'form must be scientific or engineering'],
  [{ digits: 0 }, 'DIGITS must be from 1'],
  [{ digits: 1e9 }, 'DIGITS must be from 1'],
  [{ digits: 2 ** 32 + 9 }, 'digits is far out of range'],
  [{ digits: 2.5 }, 'digits must be a whole number'],
  [{ digits: '9' }, 'digits must be a whole number'],
  [{ fuzz: 9 }, 'FUZZ must be from 0 to 8'],
  [{ variables: { a: 1 } }, 'The value of a must be a string'],
  [{ variables: { 'a b': '1' } }, '"a b" is not a variable name'],
  [{ variables: new Map() }, 'variables must be a plain object'],
  [{ now: 1e18 }, 'years 1 to 9999'],
  [{ workLimit: 0 }, 'work limit must be above 0'],
  [{ args: 'one' }, 'args must be an array'],
  [{ input: ['a', 2] }, 'input[1] must be a string'],
  [{ functions: { F: 1 } }, 'functions["F"] must be a string'],
  [{ functions: [] }, 'functions must be a plain object'],
  [{ returnCodes: { ALLOC: '12' } }, 'returnCodes["ALLOC"] must be a whole number'],
  [{ codepage: 'ascii' }, 'no option "codepage"'],
])('%j throws from every call', (options, message) => {
  for (const call of [rexx.evaluate, rexx.explain, rexx.run, rexx.inspect]) {
    expect(() => call('1', options)).toThrow(message);
  }
  expect(rexx.evaluate('1 + 1').value).toBe('2');
});

test('the source must be a string', () => {
  expect(() => rexx.evaluate(undefined)).toThrow('The source must be a string');
});

test('settings are completed, made canonical and held to the stated limit', () => {
  expect(rexx.settings({ codePage: 'CP37', form: 'ENGINEERING' })).toEqual({
    codePage: 'ibm-037',
    dialect: 'ibm',
    digits: 9,
    fuzz: 0,
    form: 'engineering',
  });
  expect(() => rexx.settings({ digits: 1_000_001 })).toThrow('from 1 to 1000000');
});

test('no state survives a call', () => {
  expect(rexx.run('a = 1; numeric digits 3; 2/3').output).toEqual(['0.667']);
  expect(rexx.evaluate('a 2/3').value).toBe('A 0.666666667');
});

test('long values and every byte come back whole', () => {
  const { value, hex } = rexx.evaluate('copies(xrange(), 100)', { codePage: 'ibm-1140' });
  expect(value).toBe(rexx.codePage('1140').characters.repeat(100));
  expect(hex).toBe(
    Buffer.from([...Array(256).keys()])
      .toString('hex')
      .toUpperCase()
      .repeat(100),
  );
  const back = rexx.evaluate('v', { codePage: 'ibm-1140', variables: { v: value } });
  expect(back.hex).toBe(hex);
});

test('the clock and the seed can be given', () => {
  const now = new Date(2001, 11, 25, 13, 5).getTime();
  expect(rexx.evaluate("date('S') time()", { now }).value).toBe('20011225 13:05:00');
  const roll = (seed) => rexx.evaluate('random() random() random()', { seed }).value;
  expect(roll(1)).toBe(roll(1));
  expect(roll(1)).not.toBe(roll(2));
});

test.each(['12.50', '-007', '1e3', "it's", '', ' a ', '/* x */'])(
  'an assignment gives a variable exactly %j',
  (value) => {
    expect(rexx.run(`${rexx.assignment('v', value)}\nv`).output).toEqual([value]);
  },
);

test('an assignment cannot smuggle in another clause', () => {
  expect(() => rexx.assignment('a; say', '1')).toThrow('not a variable name');
  expect(() => rexx.assignment('a', '1\nsay 2')).toThrow('line end');
});

test('options that change in place are seen', () => {
  const options = { digits: 3, variables: { a: '2' } };
  expect(rexx.evaluate('a / 3 b', options).value).toBe('0.667 B');
  options.digits = 2;
  expect(rexx.evaluate('a / 3 b', options).value).toBe('0.67 B');
  options.variables.a = '1';
  expect(rexx.evaluate('a / 3 b', options).value).toBe('0.33 B');
  options.variables.b = 'x';
  expect(rexx.evaluate('a / 3 b', options).value).toBe('0.33 x');
  delete options.variables.a;
  expect(rexx.evaluate('a b', options).value).toBe('A x');
});

test('of two spellings of a name, the later wins', () => {
  expect(rexx.evaluate('a', { variables: { a: '1', A: '2' } }).value).toBe('2');
  expect(rexx.evaluate('a', { variables: { A: '2', a: '1' } }).value).toBe('1');
});

test('without a seed, each call has its own', () => {
  const roll = () => rexx.evaluate('random() random() random() random() random()').value;
  expect(roll()).not.toBe(roll());
});

test.each([
  [{ pass: -1 }, 'pass must be a whole number from 0'],
  [{ moment: 1.5 }, 'moment must be a whole number from 0'],
  [{ part: '1' }, 'part must be a whole number from 0'],
  [{ alone: 1 }, 'alone must be true or false'],
  [{ visible: { start: -1 } }, 'visible.start must be a whole number from 0'],
])('%j throws from inspect', (options, message) => {
  expect(() => rexx.inspect('1', options)).toThrow(message);
});

test.each(['1 +', "'é' || \u201ca\u201d", "'\ud800'", '1 +* 2', "copies('x', 999999999)"])(
  'evaluate and explain give the same error for %j',
  (expression) => {
    const { error } = rexx.explain(expression);
    expect(rexx.evaluate(expression)).toStrictEqual({ ok: false, error });
  },
);

test.each([
  ['variables', (texts) => ({ variables: { ...texts } })],
  ['options', (texts) => ({ input: texts })],
])('%s that the memory cannot hold are refused', (subject, optionsOf) => {
  const options = optionsOf(Array(40).fill('x'.repeat(2 ** 24)));
  expect(() => rexx.evaluate('1', options)).toThrow(`no room for the ${subject}`);
  expect(rexx.evaluate('1 + 1').value).toBe('2');
});

test('20,000 calls leak no memory', async () => {
  const bindings = await instantiate(await compileEngine(), glue);
  const api = engineOver(bindings);
  const calls = [
    (n) => api.evaluate(`copies('ab', 200) || ${n} / 7`, { digits: 40, variables: { a: 'x' } }),
    (n) => api.evaluate(`copies('ab', 200) + ${n}`),
    (n) => api.evaluate(`${n} * 1e9`),
    (n) => api.run(`a.${n} = ${n}; say (a.${n}`, { args: ['a long argument'] }),
    (n) => api.explain(`${n} = 'a'`),
    (n) => api.inspect(`say ${n}`, { visible: { start: 0, end: 9 } }),
    () => api.mark('1 + 2', { kind: 'order', done: 0, node: 2 }),
    () => api.readFile(api.writeFile('say 1').bytes),
    () => expect(() => api.evaluate('1', { variables: { 1: '' } })).toThrow(),
    () => expect(() => api.evaluate('1', { digits: 0 })).toThrow(),
  ];
  const repeat = (times) => {
    for (let n = 0; n < times; n++) calls[n % calls.length](n);
  };
  repeat(1000);
  const before = bindings.bytesInUse();
  repeat(20_000);
  expect(before).toBeGreaterThan(0);
  expect(bindings.bytesInUse() - before).toBeLessThan(1024);
});
