import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine, decodeLink, encodeLink } from 'rexxlens';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { COMMAND, fileWriter, onTerminal, ROOT, rexxlens } from './run-command.js';

const ESCAPE = '\x1b';
const rexx = await createEngine();
const file = fileWriter();

const success = (stdout) => ({ status: 0, stdout, stderr: '' });

test('--help and --version', () => {
  expect(rexxlens(['--help'])).toEqual(success(expect.stringContaining('rexxlens eval EXPR')));
  expect(rexxlens(['--version'])).toEqual(success(`${manifest.version}\n`));
});

test.each([
  [[], 'A command is needed'],
  [['eval'], 'needs an expression'],
  [['eval', '1', '--code-page', 'klingon'], 'klingon'],
  [['eval', '1', '--digits', '0'], 'digits'],
  [['eval', '1', '--var', 'a b=1'], 'a b'],
  [['run', 'absent.rexx'], 'Cannot read absent.rexx: no such file'],
  [['run', '.'], 'Cannot read .: '],
  [['run', '/dev/zero'], 'over 16 MB'],
  [['run', '-', '--encoding', 'klingon'], 'klingon'],
  [['link', '1', '--base', 'example.org'], 'http or https'],
  [['serve', '--port', '70000'], '65535'],
])('%j is wrong use, in one line', (words, message) => {
  const { status, stdout, stderr } = rexxlens(words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^rexxlens: .*\n$/);
  expect(stderr.toLowerCase()).toContain(message.toLowerCase());
});

describe('eval', () => {
  test.each([
    [['-3**2'], '9'],
    [['a = b', '--var', 'a=1', '--var', 'b=1.0'], '1'],
    [["'a' < 'A'"], '1'],
    [["'a' < 'A'", '--code-page', 'ascii'], '0'],
    [['2/3', '--digits', '3'], '0.667'],
    [['1e-7 * 1', '--dialect', 'ansi'], '1E-7'],
    [['1.01 = 1', '--digits', '3', '--fuzz', '1'], '1'],
    [['1e10 * 1', '--form', 'engineering'], '10E+9'],
  ])('%j gives %s', (words, value) => {
    expect(rexxlens(['eval', ...words])).toEqual(success(`${value}\n`));
  });

  test('reads standard input', () => {
    expect(rexxlens(['eval', '-'], '\ufeff1 + 2\r\n').stdout).toBe('3\n');
    expect(rexxlens(['eval'], '1 + 2\n')).toEqual(success('3\n'));
  });

  test('puts a caret under a mistake, on standard error', () => {
    const { status, stdout, stderr } = rexxlens(['eval', "1 + 'abc'"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(/^Error 41: .*abc.*\n {2}1 \+ 'abc'\n {6}\^{5}\n/);
  });

  test("--json prints the API's result, a mistake too", () => {
    for (const [expression, status] of Object.entries({ "'A'": 0, '1/0': 1 })) {
      const printed = rexxlens(['eval', expression, '--json']);
      expect(printed).toMatchObject({ status, stderr: '' });
      expect(JSON.parse(printed.stdout)).toEqual(rexx.evaluate(expression));
    }
  });

  test('stops quietly when its reader does', () => {
    const line = `"$0" eval "copies('x', 5000000)" | head -c 3`;
    const { stdout, stderr } = spawnSync('sh', ['-c', line, COMMAND], { encoding: 'utf8' });
    expect({ stdout, stderr }).toEqual({ stdout: 'xxx', stderr: '' });
  });
});

describe('explain', () => {
  test('prints the reading, the tree, the steps and the notes', () => {
    const { status, stdout } = rexxlens(['explain', '-3**2']);
    const { grouped, steps, notes } = rexx.explain('-3**2');
    expect(status).toBe(0);
    expect(stdout).toContain('  **  → 9  step 2\n  ├─ -  → -3  step 1\n  │  └─ 3\n  └─ 2\n');
    for (const text of [grouped, steps[0].why.text, notes[0].message, notes[0].fix.label]) {
      expect(stdout).toContain(text);
    }
    expect(stdout).toMatch(/Result\n {2}"9"\n$/);
  });

  test('shows the deciding byte, and the answer on a PC', () => {
    const { stdout } = rexxlens(['explain', "'xa' < 'xA'"]);
    expect(stdout).toMatch(/left {3}A7 81\n( +)right {2}A7 C1\n\1 {10}\^\^\n/);
    expect(stdout).toContain('(--code-page ascii): "0" instead of "1"');
  });

  test('keeps the steps before a mistake', () => {
    const { status, stdout, stderr } = rexxlens(['explain', '2 * 3 / 0']);
    expect(status).toBe(1);
    expect(stdout).toContain('1. 2 * 3  → 6');
    expect(stderr).toMatch(/^Error 42: /);
  });

  test('prints all of a deep tree, in short lines', () => {
    const { status, stdout } = rexxlens(['explain', '-'], Array(20_000).fill('1').join('+'));
    const tree = stdout.slice(stdout.indexOf('\nTree\n'), stdout.indexOf('\nSteps\n')).split('\n');
    expect(status).toBe(0);
    expect(tree.filter((line) => line.endsWith('─ 1'))).toHaveLength(20_000);
    expect(tree.filter((line) => line.length > 100)).toEqual([]);
  });
});

describe('run', () => {
  const worksheet = "price = 12.50\nif price > 10 then say 'dear' price * 2\n";

  test('runs a file or standard input', () => {
    expect(rexxlens(['run', file('a.rexx', worksheet)])).toEqual(success('dear 25.00\n'));
    expect(rexxlens(['run', '-', '--var', 'n=4'], 'say n * n')).toEqual(success('16\n'));
  });

  test("tells an unfinished clause's value apart from the output", () => {
    expect(rexxlens(['run', '-'], 'say 7\nIF 1 < 2 THEN DO')).toMatchObject({
      status: 0,
      stdout: '7\n',
      stderr: 'rexxlens: The expression on line 2 gives "1".\n',
    });
  });

  test('says how it read a file from a mainframe', () => {
    const { bytes } = rexx.writeFile(worksheet, { encoding: 'ibm-1047', layout: 'fixed-80' });
    const { stdout, stderr } = rexxlens(['run', file('member', bytes)]);
    expect(stdout).toBe('dear 25.00\n');
    expect(stderr).toMatch(/Read .*member as EBCDIC 1047.*80/);
  });

  test('says when the bytes are ambiguous, and --encoding settles it', () => {
    const path = file('brackets', rexx.writeFile("say '[1]'\n", { encoding: 'ibm-037' }).bytes);
    expect(rexxlens(['run', path]).stderr).toContain('give --encoding');
    const chosen = rexxlens(['run', path, '--encoding', 'ibm-037']);
    expect(chosen.stdout).toBe('[1]\n');
    expect(chosen.stderr).not.toContain('give --encoding');
  });

  test("keeps the output before a mistake, and names the mistake's line", () => {
    const { status, stdout, stderr } = rexxlens(['run', file('b.rexx', "say 1\nsay 2 + 'x'\n")]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '1\n' });
    expect(stderr).toMatch(/b\.rexx:2:9: Error 41: .*\n {2}say 2 \+ 'x'\n {10}\^{3}\n/);
  });
});

describe('link', () => {
  test('points at the local playground, or at --base', async () => {
    const fragment = await encodeLink({ source: '1' });
    expect(rexxlens(['link', '1'])).toEqual(success(`http://127.0.0.1:8047/${fragment}\n`));
    const { stdout } = rexxlens(['link', '1', '--base', 'https://example.org/rexx/#old']);
    expect(stdout).toBe(`https://example.org/rexx/${fragment}\n`);
  });

  test.each([
    [['a = b', '--var', 'a=1', '--var', 'b=1.0'], '1'],
    [['say 1 /* a symbol here */'], 'SAY 1'],
    [['s', '--var', "s= it's "], " it's "],
    [["'a' < 'A'  2/3", '--code-page', 'latin1', '--digits', '3'], '0'],
    [["value('a.' || 5)", '--var', 'i=5', '--var', 'a.i=x'], 'A.5'],
    [['a.1', '--var', 'a.1=7', '--var', 'a.=0'], '7'],
  ])('%j opens a worksheet that gives %s', async (words, value) => {
    const { source, settings } = await decodeLink(rexxlens(['link', ...words]).stdout.trim());
    expect(rexx.run(source, settings)).toMatchObject({ ok: true, output: [value] });
  });
});

describe('a terminal', () => {
  const controls = ['eval', "'1B'x'[2J' || '9B0D'x", '--code-page', 'ascii'];

  test('sees control characters that a pipe gets as they are', () => {
    expect(rexxlens(controls).stdout).toBe(`${ESCAPE}[2J\x9b\r\n`);
    expect(onTerminal(controls)).toBe('<U+001B>[2J<U+009B><U+000D>\n');
    expect(onTerminal([...controls, '--json'])).toContain('"\\u001b[2J\\u009B\\r"');
  });

  test('gets none from explanations, errors or wrong use', () => {
    const text = `'${ESCAPE}[2J\x9b'`;
    const commands = [['explain', `${text} == 1`], ['eval', `${text} + 1`], ['run', text], [text]];
    for (const words of commands) {
      const shown = onTerminal(words, { NO_COLOR: '1' });
      expect(shown).toContain('<U+001B>[2J<U+009B>');
      expect(shown).not.toMatch(/[^\P{Cc}\n]/u);
    }
  });

  test('gets colour, and a pipe does not', () => {
    expect(onTerminal(['eval', '1/0'])).toContain(`${ESCAPE}[31mError 42:`);
    expect(rexxlens(['explain', '1/0']).stderr).not.toContain(ESCAPE);
  });
});

test('the examples in docs/command-line.md print what they show', () => {
  const page = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
  const examples = [...page.matchAll(/^\$ (.*)\n((?:[^$`].*\n)*)/gm)];
  expect(examples.length).toBeGreaterThan(4);
  for (const [, line, shown] of examples) {
    const script = `rexxlens() { "$0" "$@" 2>&1; }; ${line}`;
    expect(spawnSync('sh', ['-c', script, COMMAND], { encoding: 'utf8' }).stdout).toBe(shown);
  }
});
