/** Each exception is one or more SQLSTATEs; `plport.sqlcode` maps them back. */
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, perProject, report, type Context } from '../../shared/context.js';
import { conditionOf } from '../../shared/control/conditions.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { constantNumber } from '../../shared/expressions/values.js';
import { resolve } from './resolve.js';

/** By Oracle's name or number. Those that PostgreSQL never raises have a code all the same. */
const STATES: Record<string, string> = {
  'no_data_found 100 1403': 'P0002',
  'too_many_rows 1422': 'P0003',
  'dup_val_on_index 1': '23505',
  'zero_divide 1476': '22012',
  'invalid_number 1722': '22P02',
  'value_error 6502': '22001 22003 22P02',
  'case_not_found 6592': '20000',
  'invalid_cursor 1001': '34000 22004',
  'cursor_already_open 6511': '42P03',
  'subscript_beyond_count subscript_outside_limit collection_is_null 6531 6532 6533': '2202E',
  'no_data_needed access_into_null program_error storage_error timeout_on_resource login_denied not_logged_on rowtype_mismatch':
    'UX000',
  '1400 1407': '23502',
  '2291 2292': '23503',
  2290: '23514',
  942: '42P01',
  955: '42P07',
  54: '55P03',
  60: '40P01',
};

function statesOf(name: string): string[] | undefined {
  return Object.entries(STATES)
    .find(([names]) => names.split(' ').includes(name))?.[1]
    .split(' ');
}

const declared = perProject(() => ({ count: 0 }));

export function declaredException({ project }: Context): string {
  return `UX${(++declared(project).count).toString(36).toUpperCase().padStart(3, '0')}`;
}

export function applicationState(number: pg.Expression): pg.Expression {
  if (number.kind === 'number') return make.string(`U0${number.value.slice(-3)}`);
  return make.binary(make.string('U0'), '||', make.call('right', make.cast(number, 'text'), make.number(3)));
}

export function statesOfNumber(node: source.Expression, context: Context): string[] {
  const number = Math.abs(constantNumber(convertExpression(node, context)) ?? 0);
  const known =
    number >= 20000 && number < 21000 ? [`U0${String(number).slice(-3)}`] : statesOf(String(number));
  if (!known)
    report(
      context,
      notCarriedOver,
      node,
      `the link to ORA-${number}`,
      "Handle PostgreSQL's own condition for this error.",
    );
  return known ?? [declaredException(context)];
}

export function conditionsOf(name: source.Identifier[], context: Context): pg.Condition[] {
  const last = name.at(-1)?.name ?? '';
  if (last === 'others') return [{ name: last }];
  const symbol = resolve(name, context)?.symbol;
  const states = symbol?.kind === 'exception' ? symbol.states : statesOf(last);
  return (states ?? fail(undeclaredName, context, `the exception ${last}`)).map(conditionOf);
}
