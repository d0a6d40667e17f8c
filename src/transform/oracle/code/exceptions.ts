/** Each exception is one or more SQLSTATEs; `plport.sqlcode` maps them back. */
import { exceptionState } from '../../../analyze/link/exception-states.js';
import { PREDEFINED, errorNumber } from '../../../analyze/oracle-errors.js';
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import { fileErrorsAlike } from '../../../diagnostics/catalogue/oracle-differences.js';
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { spanKey } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { fail, report, type Context } from '../../shared/context.js';
import { conditionOf } from '../../shared/control/conditions.js';
import { resolve } from './resolve.js';

/**
 * What PostgreSQL raises for an error. `RAISE` uses the first; `*` is the number's own state, for an error that
 * `plport.sqlcode` would otherwise take for another, or whose handler may have to leave PostgreSQL's to another.
 */
const STATES: Record<number, string> = {
  1: '23505',
  54: '55P03',
  60: '40P01',
  100: 'P0002',
  904: '42703',
  942: '42P01',
  955: '42P07',
  1001: '34000',
  1031: '42501',
  1402: '44000',
  1400: '23502',
  1407: '* 23502',
  1418: '42704',
  1422: 'P0003',
  1426: '* 22003',
  1427: '21000',
  1430: '42701',
  1438: '* 22003',
  1428: '2201F 2201E',
  1452: '* 23505',
  1476: '22012',
  1722: '* 22P02',
  1830: '* 22007',
  1839: '* 22008',
  1840: '* 22007',
  1841: '* 22007 22008',
  1843: '* 22007 22008',
  1847: '22008',
  1850: '* 22008',
  1851: '* 22008',
  1852: '* 22008',
  1858: '22007',
  1861: '* 22007',
  2260: '42P16',
  2264: '42710',
  2275: '* 42710',
  2289: '* 42P01',
  2290: '23514',
  2291: '23503 *',
  2292: '* 23503',
  2443: '* 42704',
  2449: '2BP01',
  4043: '42883',
  4080: '* 42704 42883',
  6502: '22003 22001 22004 22P02',
  6503: '2F005',
  6511: '42P03',
  6533: '2202E',
  6592: '20000',
  8177: '40001',
  8004: '2200H',
  12003: '* 42P01',
  12899: '* 22001',
  30006: '* 55P03',
};

export const BULK_ERRORS = 24381;

/** As `plport.error_state` has it. */
function ownState(number: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + Math.floor(number / 4096));
  return `U${letter}${(number % 4096).toString(16).toUpperCase().padStart(3, '0')}`;
}

function statesOf(number: number): string[] {
  return (STATES[number] ?? '*').split(' ').map((state) => (state === '*' ? ownState(number) : state));
}

/** Checks that only a faulty program fails are left out, unless the input looks for their error. */
export function isHandledAnywhere(name: string, { project }: Context): boolean {
  return project.mentioned('handledError').has(String(PREDEFINED.get(name)));
}

export function raising(error: string | number): pg.Raise {
  const [state = ''] = statesOf(typeof error === 'number' ? error : (PREDEFINED.get(error) ?? 0));
  return raisingState(state, typeof error === 'number' ? `ORA-${error}` : error);
}

function raisingState(state: string, name: string): pg.Raise {
  const condition = conditionOf(state);
  return {
    kind: 'raise',
    condition,
    using: 'sqlstate' in condition ? { message: make.string(name) } : undefined,
  };
}

export function declaredException(node: oracle.ExceptionDeclaration, { project }: Context): string {
  // The index has not read a dynamic block.
  return project.oracle.exceptionStates.get(spanKey(node.span)) ?? exceptionState(node.name.name);
}

/** A handler for `U0000` would take the whole class `U0`, so where there is one, -20000 has a class of its own. */
function stateOfApplicationError(number: number, { project }: Context): string {
  return number === 20000 && project.mentioned('handledError').has('20000')
    ? 'U1000'
    : `U0${String(number).slice(-3)}`;
}

const NUMBER_OUT_OF_RANGE = 21000;

function isApplicationError(number: number): boolean {
  return number >= 20000 && number < 21000;
}

export function applicationState(number: pg.Expression, context: Context): pg.Expression {
  if (number.kind === 'number') {
    const code = -Number(number.value);
    return make.string(
      isApplicationError(code) ? stateOfApplicationError(code, context) : ownState(NUMBER_OUT_OF_RANGE),
    );
  }
  const state = make.helper('application_state', number);
  const lowest = stateOfApplicationError(20000, context);
  return lowest === 'U0000' ? state : make.call('replace', state, make.string('U0000'), make.string(lowest));
}

export function statesOfNumber(node: source.Expression, context: Context): string[] {
  const number = constantError(node, context);
  if (isApplicationError(number)) return [stateOfApplicationError(number, context)];
  if (!STATES[number] && number !== BULK_ERRORS && ![...PREDEFINED.values()].includes(number))
    report(
      context,
      notCarriedOver,
      node,
      `the link to ORA-${number}`,
      "Only RAISE gives this exception now. Handle PostgreSQL's own condition for the error.",
    );
  return statesOf(number);
}

function statesNamed(name: source.Identifier[], context: Context): string[] {
  const symbol = resolve(name, context)?.symbol;
  if (symbol?.kind === 'exception') return symbol.states;
  const last = name.at(-1)?.name ?? '';
  if (name.at(-2)?.name === 'utl_file' && context.project.options.extensions.includes('orafce')) {
    report(context, fileErrorsAlike, context);
    return ['P0001'];
  }
  return statesOf(PREDEFINED.get(last) ?? fail(undeclaredName, context, `the exception ${last}`));
}

export function convertRaise({ exception }: oracle.Raise, context: Context): pg.Raise {
  if (!exception) return { kind: 'raise' };
  const symbol = resolve(exception, context)?.symbol;
  if (symbol?.kind === 'exception' && symbol.number)
    return {
      kind: 'raise',
      using: { errcode: make.helper('state_of_number', symbol.number), message: make.string('') },
    };
  return raisingState(statesNamed(exception, context)[0] ?? '', exception.at(-1)?.name ?? '');
}

export function conditionsOf(name: source.Identifier[], context: Context): pg.Condition[] {
  return name.at(-1)?.name === 'others' ? [{ name: 'others' }] : statesNamed(name, context).map(conditionOf);
}

/** The number in an `EXCEPTION_INIT`, which a constant may hold. */
function constantError(node: source.Expression, context: Context): number {
  const symbol = node.kind === 'name' ? resolve(node.parts, context)?.symbol : undefined;
  const value = symbol?.kind === 'variable' ? symbol.constant?.value : undefined;
  return value ? constantError(value, context) : errorNumber(node);
}
