/**
 * The engine writes its replies in C++, so no compiler compares them with the declared types.
 * Here real replies become TypeScript literals, and tsc refuses a member that is missing, of the
 * wrong type, or not declared.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createEngine } from 'rexxlens';
import { expect, onTestFinished, test } from 'vitest';

const rexx = await createEngine();
const path = (relative: string) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

/** A type as TypeScript source, in which `rexx` is the package, and a value that should have it. */
type Sample = [type: string, value: unknown];

function reply(method: string, ...args: unknown[]): Sample {
  return [`ReturnType<rexx.Engine['${method}']>`, rexx[method](...args)];
}

function typeErrors(samples: Sample[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'rexxlens-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const literals = samples.map(
    ([type, value], index) => `export const reply${index}: ${type} = ${JSON.stringify(value)};`,
  );
  const source = ["import type * as rexx from 'rexxlens';", ...literals].join('\n');
  writeFileSync(join(folder, 'replies.ts'), source);
  const project = {
    extends: path('tsconfig.json'),
    compilerOptions: { types: ['node'], typeRoots: [path('node_modules/@types')] },
    include: ['replies.ts'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
  const tsc = spawnSync(path('node_modules/.bin/tsc'), ['--project', folder], { encoding: 'utf8' });
  return tsc.status === 0 ? '' : `${tsc.error ?? ''}${tsc.stdout}${tsc.stderr}`;
}

const EXPRESSIONS = [
  "'Total:' price * 2 + -3 ** 2",
  "1 / 3 + 1e-12 = 0.333333333 & \\0 | 'a' < 'A'",
  "'c1'x'1'b /* comment */ || left(list.i, 5, ) unset",
  "'abc ' == 'abc'",
  '12345678901 - 0.5',
  '42',
  '1 +* 2',
  '(1 + “2”',
  "1 + 'a'",
  'missing(1)',
  "copies('x', 999999999)",
  '('.repeat(1001),
];

const SOURCES = [
  '',
  'numeric digits 5; a = 2; drop b; nop\nif a > 1 then do; say a / 3; end; else a\na b',
  'a = 1 / 0\nsay a',
  'if a = 1 then',
  'x = 1 ~ 2',
  `/* REXX */ trace r; signal on error; address tso; options etmode
   parse arg first 3 . '-' +1 rest; upper first; push 1; queue 2; pull line; arg word
   do i = 1 to 4 by 1 for 3 while i < 9
     select; when i = 1 then iterate; when i = 3 then leave; otherwise call tell i; end
   end
   interpret 'say twice(2)'; 'ALLOC F(IN)'
   error: say 'a' < 'A' sysvar('SYSUID'); exit 3
   tell: procedure expose i; say twice(i); return
   twice: return arg(1) * 2`,
  'say sysdsn(name); exit',
  'pull answer',
];

const OPTIONS = {
  variables: { price: '12.50', i: '1', 'list.1': 'one' },
  args: ['one-two'],
  functions: { SYSVAR: 'TSO001' },
  returnCodes: { ALLOC: 12 },
};

function sourceSamples(source: string): Sample[] {
  const clauses = rexx.run(source, OPTIONS).clauses.map((_, clause) => clause);
  return [
    reply('run', source, OPTIONS),
    reply('inspect', source, { ...OPTIONS, maxTokens: 1 }),
    reply('inspect', source, { ...OPTIONS, alone: true }),
    ...clauses.map((clause) =>
      reply('inspect', source, { ...OPTIONS, clause, visible: { start: 0, end: 40 } }),
    ),
  ];
}

function runSamples(source: string): Sample[] {
  const run = rexx.start(source, OPTIONS);
  const call = (method: string, ...args: unknown[]): Sample => [
    `ReturnType<rexx.Run['${method}']>`,
    run[method](...args),
  ];
  const samples = [
    call('advance', 0),
    call('advance'),
    call('console'),
    call('inspect', { moment: 1, nearby: true }),
    call('variables', 1000),
    call('compare'),
  ];
  run.free();
  return samples;
}

function pitfalls(): string[] {
  const lines = readFileSync(path('tests/cases/pitfalls.jsonl'), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line).expr);
}

function otherSamples(): Sample[] {
  const member = rexx.writeFile('say 1 ¬= 2', { encoding: 'ibm-037', layout: 'fixed-80' }).bytes;
  return [
    reply('reference'),
    reply('settings', { dialect: 'ansi', form: 'engineering' }),
    reply('codePage', 'ascii'),
    reply('readFile', member),
    reply('readFile', Buffer.from('say 1')),
    reply('readFile', new Uint8Array(64)),
    reply('writeFile', '€', { encoding: 'ibm-037' }),
    reply('practiceSet', { version: 1, seed: 1, kind: 'value', level: 3 }),
    reply('mark', '2 ** 3 ** 2', { kind: 'value', value: '512' }),
    reply('mark', '1 * 2 + 3 * 4', { kind: 'order', done: 0, node: 5 }),
    reply('mark', '1 + 2 * 3', { kind: 'group', pairs: [{ start: 4, end: 9 }] }),
    reply('mark', '1 +', { kind: 'value', value: null }),
  ];
}

test('every reply has the type that the package declares', () => {
  const expressionSamples = [...EXPRESSIONS, ...pitfalls()].flatMap((expression) => [
    reply('evaluate', expression, OPTIONS),
    reply('explain', expression, OPTIONS),
  ]);
  const samples = [
    ...expressionSamples,
    ...SOURCES.flatMap(sourceSamples),
    ...SOURCES.flatMap(runSamples),
    ...otherSamples(),
  ];
  expect(typeErrors(samples)).toBe('');
});

test('a reply that strays from its type is caught', () => {
  const [type, run] = reply('run', 'say 1');
  const { line: _line, ...withoutLine } = run.clauses[0];
  const strays = [
    { ...run.clauses[0], kind: 'shout' },
    { ...run.clauses[0], extra: 1 },
    withoutLine,
  ];
  const errors = typeErrors(strays.map((clause) => [type, { ...run, clauses: [clause] }]));
  expect(errors).toMatch(/"shout".*extra.*'line'/s);
});
