/**
 * An error as a value. A routine whose changes must outlive its error has a second form, `NAME_or_error`, which holds its
 * body and gives the error in a parameter. The routine's own name calls that form, and raises.
 */
import type { ErrorFacts } from '../../../analyze/link/error-flow.js';
import type { Span } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type { List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { Body } from '../body.js';
import type { Context } from '../context.js';
import { targetName } from '../names.js';
import { ERROR_TYPE, holdsError } from './error-record.js';

export const OR_ERROR = '_or_error';

const PARAMETER = 'plport_error';
const HANDED_BACK: pg.Expression = { kind: 'caught', item: 'handedBack' };

export function orErrorName(name: pg.ObjectName): pg.ObjectName {
  return { ...name, name: targetName(name.name + OR_ERROR) };
}

export function raiseIfSet(error: pg.Expression): pg.PlStatement {
  return make.ifThen(holdsError(error), [{ kind: 'raise', error }]);
}

/** A call of a routine by its own name. */
export function callWithFacts(
  call: pg.CallProcedure,
  { endsTransaction, mayRollBack }: ErrorFacts,
): pg.CallProcedure {
  return endsTransaction ? { ...call, endsTransaction, mayRollBack } : call;
}

/** A call of the second form. `names` are those of the parameters that follow the error. */
export function callTakingError(call: pg.CallProcedure, names: string[], facts: ErrorFacts): List {
  const values = [{ value: HANDED_BACK }, ...call.arguments];
  // PostgreSQL 15 loses track of outputs where positions and names are mixed.
  const given = call.arguments.some(({ name }) => name)
    ? values.map((each, index) => ({
        ...each,
        name: ('name' in each && each.name) || [PARAMETER, ...names][index],
      }))
    : values;
  const second = { ...call, name: orErrorName(call.name), arguments: given, handsBack: true };
  return [
    facts.endsTransaction === 'always' ? callWithFacts(second, facts) : second,
    raiseIfSet(HANDED_BACK),
  ];
}

/** What follows a query of the second form of a function that gives rows, and so has no parameter to spare. */
export function takingErrorAfterRows(): List {
  return [make.assign(HANDED_BACK, make.helper('handed_back_error')), raiseIfSet(HANDED_BACK)];
}

/** An output is passed in too, since a call that fails must leave it as it was. */
export function parametersWithError(parameters: pg.Parameter[]): pg.Parameter[] {
  return [
    { name: PARAMETER, mode: 'out', type: ERROR_TYPE },
    ...parameters.map((each): pg.Parameter => (each.mode === 'out' ? { ...each, mode: 'inout' } : each)),
  ];
}

function tryAll(list: List, span: Span, record: pg.Expression, handler: List): pg.Try {
  return {
    kind: 'try',
    span,
    body: list,
    record,
    handlers: [{ conditions: [{ name: 'others' }], body: handler }],
  };
}

/** The body of the second form. */
export function handingBack(list: List, outputs: pg.Parameter[], span: Span, body: Body): pg.Try {
  const restoring = outputs.map(({ name, type }) =>
    make.assign(make.variable(name), body.temporary(`v_given_${name}`, type, make.variable(name))),
  );
  return tryAll(list, span, make.variable(PARAMETER), restoring);
}

/** The body of the second form of a function that gives rows. */
export function handingBackAfterRows(list: List, span: Span, body: Body): pg.Try {
  const record = body.temporary('v_failure', ERROR_TYPE);
  return tryAll(list, span, record, [make.perform(make.helper('hand_back_error', record))]);
}

/** A body for the routine's own name, in which no variable has a parameter's name. */
export function wrapperBody(
  { parameters }: Pick<pg.CreateRoutine, 'parameters'>,
  { project }: Context,
): Body {
  const body = new Body(project, new Set());
  for (const { name } of parameters) body.reserve(name);
  return body;
}

export function passedOn({ parameters }: Pick<pg.CreateRoutine, 'parameters'>): pg.Argument[] {
  return parameters.map(({ name }) => ({ value: make.variable(name) }));
}

export function wrapperOf(head: Omit<pg.CreateRoutine, 'body'>, body: pg.Block): pg.CreateRoutine {
  const leading = [
    `-- ${orErrorName(head.name).name} does the work. Converted callers use that, to keep what it did before an error.`,
  ];
  return {
    ...head,
    parameters: head.parameters.map((each) => ({ ...each, comments: undefined })),
    body,
    comments: { leading },
  };
}
