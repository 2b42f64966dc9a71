import { createEngine } from 'rexxlens';
import { describe, expect, test } from 'vitest';
import { fileWriter, onTerminal, rexxlens } from './run-command.js';

const rexx = await createEngine();
const file = fileWriter();

const BUGGY = "/* REXX */\nif a = 1 or b = 2 then say 'x'\nsay (1\n";
const clean = file('clean.rexx', 'do i = 1 to 3; say i; end\n');
const buggy = file('buggy.rexx', BUGGY);

describe('check', () => {
  test('is silent on good code, and does not run it', () => {
    expect(rexxlens(['check', clean, clean])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('gives one line for each problem', () => {
    const { status, stdout } = rexxlens(['check', clean, buggy]);
    expect(status).toBe(1);
    expect(stdout.replaceAll(buggy, 'FILE')).toMatch(
      /^FILE:2:10: warning: .* \[[a-z-]+\]\nFILE:3:5: error: .*\n$/,
    );
  });

  test('shows a terminal the place, and no control character', () => {
    const shown = onTerminal(['check', file('\x1b.rexx', "say ('\x1b[2J'")], { NO_COLOR: '1' });
    expect(shown).toContain("\n  say ('<U+001B>[2J'\n      ^");
    expect(shown).not.toMatch(/[^\P{Cc}\n]/u);
  });

  test('passes a file that has only information', () => {
    const panel = file('panel.rexx', "say 1\nexit\n)BODY\n+Don't press\n)END\n");
    expect(rexxlens(['check', panel])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(': info: '),
    });
  });

  test("--json has the API's problems, with their file", () => {
    const { status, stdout } = rexxlens(['check', '-', '--json'], BUGGY);
    const problems = rexx
      .check(BUGGY)
      .problems.map((each) => ({ ...each, file: 'standard input' }));
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({ ok: false, problems, unread: [] });
  });

  test('goes on after a file that cannot be read', () => {
    expect(rexxlens(['check', 'absent.rexx', buggy])).toEqual({
      status: 2,
      stdout: expect.stringContaining(':3:5: error: '),
      stderr: expect.stringMatching(/^rexxlens: Cannot read absent.rexx: no such file.*\n$/),
    });
  });

  test('needs a file', () => {
    expect(rexxlens(['check'])).toMatchObject({ status: 2, stdout: '' });
  });

  test('takes a file that is too long to run', () => {
    const long = file('long.rexx', `${'total = total + 1\n'.repeat(70_000)}say (1\n`);
    expect(rexxlens(['check', long]).stdout).toContain(':70001:5: error: ');
  });
});

describe('a listing', () => {
  const trace = '     7 *-* say price * 2\n       >V>   "12.50"\n       >L>   "2"\n';

  test('is reported, and its recorded values give way to --var', () => {
    const { stdout, stderr } = rexxlens(['run', '-'], trace);
    expect(stdout).toBe('25.00\n');
    expect(stderr).toMatch(/Read standard input as .* removed/);
    expect(rexxlens(['run', '-', '--var', 'price=4'], trace).stdout).toBe('8\n');
  });

  test('is kept as it is with --listing no', () => {
    const { status, stderr } = rexxlens(['run', '-', '--listing', 'no'], trace);
    expect(status).toBe(1);
    expect(stderr).not.toContain('listing');
  });

  test('that could be plain REXX is only offered', () => {
    const numbered = '100 say 1\n200 say 2\n';
    const plain = rexxlens(['run', '-'], numbered);
    expect(plain.stdout).toBe('100 SAY 1\n200 SAY 2\n');
    expect(plain.stderr).toContain('add --listing yes');
    expect(rexxlens(['run', '-', '--listing', 'yes'], numbered).stdout).toBe('1\n2\n');
  });

  test.each(['run', 'check'])("has %s name a mistake's place in the file", (command) => {
    const { stdout, stderr } = rexxlens([command, '-'], 'Try this:\n\n```rexx\nsay (1\n```\n');
    expect(stdout + stderr).toContain('standard input:4:5: ');
  });
});
