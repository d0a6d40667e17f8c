// Converts a program, runs it, and says how the result differs from the interpreter's.
import { translate } from '../../dist/index.js';
import { outcomeOf } from './interpreter.js';
import { sourceOf } from './sources.js';

/** The warnings that say that other rows may be left. */
const EXCUSES = ['PL2111', 'PL2112', 'PL2121', 'PL2124', 'PL2125', 'PL3401'];
const CALLS = {
  handler: '',
  application: 'CALL job1(1, 0);',
  transaction: 'BEGIN; CALL job1(1, 0); COMMIT;',
};

/** `run` gives what a script prints on an empty database. */
export async function trialOf(program, run, options = {}) {
  const source = sourceOf(program);
  const { sql, diagnostics } = await translate(source, { from: program.dialect, ...options });
  const state = program.dialect === 'oracle' ? "SELECT 'state ' || kept.total();" : '';
  const printed = await run(
    `${sql}\n${CALLS[program.caller]}\nSELECT 'rows ' || coalesce(string_agg(n::text, ' ' ORDER BY n), '') FROM trail; ${state}`,
  );
  const line = (name) => new RegExp(`^${name} (.*)`, 'm').exec(printed)?.[1];
  const expected = outcomeOf(program);
  const errors = printed.match(/^ERROR: .*/gm) ?? [];
  const isRefused = errors.some((each) => each.includes('this ROLLBACK must undo'));
  // Inside a transaction, an error undoes everything, and a rollback may be refused.
  if (program.caller === 'transaction' && (expected.hasFailed || isRefused))
    Object.assign(expected, { hasFailed: true, rows: [], state: undefined });
  const isOwnError = (each) =>
    /refused|duplicate key|no rows|no_data_found/.test(each) ||
    (isRefused && program.caller === 'transaction');
  const actual = {
    hasFailed: program.caller === 'handler' ? /^failed$/m.test(printed) : errors.length > 0,
    rows: (line('rows') ?? '').split(' ').filter(Boolean).map(Number),
    state: expected.state === undefined ? undefined : Number(line('state')),
    ...(errors.some((each) => program.caller === 'handler' || !isOwnError(each)) && { errors }),
  };
  return {
    source,
    sql,
    expected,
    actual,
    isRefused,
    excuses: diagnostics.map(({ code }) => code).filter((code) => EXCUSES.includes(code)),
  };
}
