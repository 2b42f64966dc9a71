/** Multiplication and division alone: a loop over stored operands, less the same loop without it. */
import { createEngine } from '../../dist/lib/index.js';
import { operand } from './big-numbers.js';
import { bestTimes, count, duration, peerTime, requireSame, timerOf } from './measure.js';
import { libmpdec } from './peers.js';

/** By DIGITS. Enough that starting a run and reading its operands do not count. */
const PASSES = { 30: 50_000, 100: 20_000, 1000: 1000 };

const OPERATIONS = [
  { name: 'multiply', label: 'Multiply', source: 'a * b' },
  { name: 'divide', label: 'Divide', source: 'a / b' },
];

function loop(engine, source, digits, variables) {
  // Adding zero stores an operand as a number, as a Decimal is on the other side.
  const program = `a = a + 0; b = b + 0; do ${PASSES[digits]}; c = ${source}; end; say c`;
  const result = engine.run(program, { digits, variables });
  if (!result.ok) throw new Error(result.error.message);
  return result.output[0];
}

export async function* operationRows() {
  const engine = await createEngine();
  for (const { name, label, source } of OPERATIONS) {
    for (const digits of Object.keys(PASSES).map(Number)) {
      const variables = { a: operand('a', digits), b: operand('b', digits) };
      const peer = () => libmpdec(name, variables.a, variables.b, digits, 1);
      const work = `${label} alone, DIGITS ${count(digits)}`;
      requireSame(work, loop(engine, source, digits, variables), peer().answers[0]);
      const [full, empty, theirs] = bestTimes(
        timerOf(() => loop(engine, source, digits, variables)),
        timerOf(() => loop(engine, 'a', digits, variables)),
        () => peer().time,
      );
      const ours = (full - empty) / PASSES[digits];
      yield {
        work,
        ours: duration(ours),
        peers: peerTime('libmpdec', theirs, ours),
        target: 'no slower than libmpdec',
        met: ours <= theirs,
      };
    }
  }
}
