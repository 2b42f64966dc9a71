import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'rexxlens';
import { expect, test } from 'vitest';
import { compileEmbedEngine, createEmbedEngine } from '../../wasm/src/embed.js';
import { CASE_FILES, CASES } from './support/cases';

const whole = await createEngine();
const small = await createEmbedEngine(await compileEmbedEngine());
const SAME_CHANCE = { now: 1_800_000_000_000, seed: 1 };
const CASES_PER_FILE = 150;

test.each(CASE_FILES)('an embed’s engine explains cases of %s as the whole one does', (name) => {
  const lines = readFileSync(join(CASES, name), 'utf8').trim().split('\n');
  const stride = Math.ceil(lines.length / CASES_PER_FILE);
  for (const line of lines.filter((_, index) => index % stride === 0)) {
    const { expr, source = expr, options } = JSON.parse(line);
    const inspectWith = (engine) => engine.inspect(source, { ...SAME_CHANCE, ...options });
    expect(inspectWith(small), line).toEqual(inspectWith(whole));
  }
});

test('its recorded code pages are ICU’s', () => {
  const { codePages } = small.reference();
  expect(codePages).toEqual(whole.reference().codePages);
  for (const { name: codePage } of codePages) {
    expect(small.evaluate('xrange()', { codePage })).toEqual(
      whole.evaluate('xrange()', { codePage }),
    );
  }
});

test('it runs a program, takes an answer and goes back', () => {
  const run = small.start('pull count\ndo i = 1 to count\n  say i * 2\nend');
  expect(run.advance().state).toBe('waiting');
  run.answer('3');
  const { moments } = run.advance();
  const lines = run.console().filter(({ kind }) => kind === 'output');
  expect(lines.map(({ text }) => text)).toEqual(['2', '4', '6']);
  expect(run.seek(moments - 1, 'back')).toBe(moments - 2);
  expect(run.inspect({ clause: 2, pass: 1 }).selected.result.value).toBe('4');
  run.free();
});
