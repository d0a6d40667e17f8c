import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';

/** The codes of the conditions that converted handlers name. */
const CODES: Record<string, string> = {
  cardinality_violation: '21000',
  case_not_found: '20000',
  check_violation: '23514',
  data_exception: '22000',
  datetime_field_overflow: '22008',
  deadlock_detected: '40P01',
  division_by_zero: '22012',
  duplicate_cursor: '42P03',
  foreign_key_violation: '23503',
  invalid_cursor_name: '34000',
  invalid_cursor_state: '24000',
  invalid_datetime_format: '22007',
  invalid_text_representation: '22P02',
  lock_not_available: '55P03',
  no_data_found: 'P0002',
  not_null_violation: '23502',
  null_value_not_allowed: '22004',
  numeric_value_out_of_range: '22003',
  raise_exception: 'P0001',
  string_data_right_truncation: '22001',
  too_many_rows: 'P0003',
  undefined_table: '42P01',
  unique_violation: '23505',
};

/** Nothing for `others`. */
export function codeOf(condition: pg.Condition): string | undefined {
  return 'sqlstate' in condition ? condition.sqlstate : CODES[condition.name];
}

/** The test that a recorded SQLSTATE meets one of these conditions. */
export function matches(state: pg.Expression, conditions: pg.Condition[]): pg.Expression {
  const codes = conditions.flatMap((condition) => codeOf(condition) ?? []);
  const classes = codes.filter((code) => code.endsWith('000'));
  const [only, ...others] = codes.filter((code) => !classes.includes(code)).map(make.string);
  const tests = classes.map((code) =>
    make.binary(make.call('left', state, make.number(2)), '=', make.string(code.slice(0, 2))),
  );
  if (only)
    tests.unshift(
      others.length > 0
        ? { kind: 'in', operand: state, items: [only, ...others], negated: false }
        : make.binary(state, '=', only),
    );
  return make.or(...tests);
}

/** By name where PostgreSQL has one. */
export function conditionOf(sqlstate: string): pg.Condition {
  const name = Object.keys(CODES).find((each) => CODES[each] === sqlstate);
  return name ? { name } : { sqlstate };
}
