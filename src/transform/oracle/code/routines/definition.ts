/** A subprogram's body, as a PostgreSQL routine. */
import { PLAIN_FACTS } from '../../../../analyze/link/error-flow.js';
import { noCounterpart } from '../../../../diagnostics/catalogue/schema.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { hasOption } from '../../../../syntax/parts.js';
import { mayReachEnd } from '../../../../syntax/plsql-statements.js';
import { fail, type Context } from '../../../shared/context.js';
import {
  callTakingError,
  orErrorName,
  parametersWithError,
  passedOn,
  wrapperBody,
  wrapperOf,
} from '../../../shared/control/hand-back.js';
import { lowerControlFlow } from '../../../shared/control/lower.js';
import type { BodyKind } from '../../../shared/control/lowering.js';
import { typed } from '../../../shared/expressions/values.js';
import { convertStatement } from '../../../shared/statements.js';
import { coerce } from '../../../shared/types.js';
import { convertBody } from '../dispatch.js';
import { raising } from '../exceptions.js';
import { declareSelf } from '../objects/methods.js';
import { nested, symbolKey, type Frame, type Routine } from '../symbols.js';
import { refusesNull } from '../type-names.js';
import { defaultValue } from '../types.js';
import { runsAsOwner, withAttributes } from './attributes.js';
import { inOwnTransaction, isAutonomous } from './autonomous.js';
import { nullingWrapper, withNoDataHandled } from './no-data-found.js';
import { pipingInto, reportEndless } from './pipelined.js';
import { factsOf, headOf, isPipelined, isProcedure, outputType, parametersOf, RESULT } from './signatures.js';

const NO_VALUE_RETURNED = 6503;

/** A routine in another language is made all the same, so that its callers load and fail only where they call it. */
function withoutBody(routine: Routine, node: oracle.Subprogram): pg.CreateRoutine {
  if (hasOption(node, 'aggregate using'))
    fail(noCounterpart, node, 'an ODCI aggregate', 'Write it with CREATE AGGREGATE.');
  const refusal = convertStatement<pg.PlStatement>({ span: node.span }, routine.context, () =>
    fail(
      noCounterpart,
      node,
      'a routine that is written in Java or C',
      'Rewrite it in PL/pgSQL or another procedural language.',
    ),
  );
  return { ...headOf(routine), body: make.block(refusal) };
}

function returningFrom(routine: Routine): Frame['returning'] {
  const giving = (result: pg.Expression): pg.PlStatement[] =>
    isProcedure(routine)
      ? [make.assign(make.variable(RESULT), result), { kind: 'return' }]
      : [{ kind: 'return', value: result }];
  return (value, context) => {
    const { returns, node } = routine;
    if (node.method === 'constructor') return giving(make.variable('self'));
    if (!value || !returns || isPipelined(routine)) return [{ kind: 'return' }];
    return giving(coerce(value, returns, returns.kind === 'record' ? 'argument' : 'assign', context));
  };
}

/** An `OUT` parameter starts as a new variable of its type does, also where it had to become `INOUT`. */
function clearingOutputs(routine: Routine, parameters: pg.Parameter[]): pg.PlStatement[] {
  return routine.parameters.flatMap(({ node, name, type }) => {
    const isPassedIn = parameters.some((each) => each.name === name && each.mode === 'inout');
    const value = defaultValue(type) ?? (isPassedIn ? make.NULL : undefined);
    return node.mode === 'out' && value ? [make.assign(make.variable(name), value)] : [];
  });
}

function refusingNulls({ parameters, context }: Routine): pg.PlStatement[] {
  const tests = parameters
    .filter(({ node }) => node.mode !== 'out' && refusesNull(node.type, context))
    .map(({ name }) => make.isNull(make.variable(name)));
  return tests.length > 0
    ? [make.ifThen(make.or(...tests), [{ kind: 'raise', condition: { name: 'null_value_not_allowed' } }])]
    : [];
}

function bodyKindOf(routine: Routine): BodyKind {
  return !isProcedure(routine) ? 'function' : runsAsOwner(routine) ? 'definer' : 'procedure';
}

/** The routine under its own name, which calls its second form and raises. */
function raisingForm(
  routine: Routine,
  head: Omit<pg.CreateRoutine, 'body'>,
  outer: Context,
): pg.CreateRoutine {
  const body = wrapperBody(head, outer);
  const facts = factsOf(routine);
  const result =
    routine.returns && !isProcedure(routine)
      ? body.temporary('v_result', outputType(routine.returns, outer))
      : undefined;
  const given = [...passedOn(head), ...(result ? [{ value: result }] : [])];
  const list = callTakingError(
    { kind: 'callProcedure', name: head.name, arguments: given },
    [],
    result ? PLAIN_FACTS : facts,
  );
  const block = make.block(result ? [...list, { kind: 'return', value: result }] : list);
  return wrapperOf(
    head,
    lowerControlFlow(
      block,
      { kind: bodyKindOf(routine), facts: { ...facts, handsBack: false } },
      { ...outer, body },
    ),
  );
}

export function convertSubprogram(
  routine: Routine,
  node: oracle.Subprogram,
  starting: pg.PlStatement[] = [],
): pg.PlStatement[] {
  const { body } = node;
  if (!body) return [withoutBody(routine, node)];
  if ([node, routine.node].some((each) => hasOption(each, 'sql_macro')))
    fail(
      noCounterpart,
      node,
      'a SQL macro',
      'Write its text as the body of a LANGUAGE sql function, which PostgreSQL inlines.',
    );
  const outer: Context = { ...routine.context, routine: routine.context.routine ?? node.span };
  const { scope, context } = nested(outer, node.name.name);
  for (const { node: parameter, name, type } of routine.parameters)
    scope.symbols.set(symbolKey(parameter.name), {
      kind: 'variable',
      value: typed(make.variable(name), type),
    });
  const declarations = node.method ? declareSelf(routine, scope) : [];
  const facts = factsOf(routine);
  /** The form that holds the body. */
  const working: Routine = facts.handsBack ? { ...routine, isSecondForm: true } : routine;
  const parameters = facts.handsBack ? parametersWithError(parametersOf(working)) : parametersOf(routine);
  const inferred: pg.PlStatement[] = [];
  const isApart = isAutonomous(body, routine, context);

  if (isPipelined(routine)) reportEndless(body, context);
  const frame = {
    block: withNoDataHandled(routine, body),
    returning: returningFrom(working),
    facts,
    piping: isPipelined(routine) ? pipingInto(routine, inferred) : undefined,
  };
  // An autonomous routine is a whole transaction.
  const kind = isApart ? 'autonomous' : bodyKindOf(working);
  const begun: pg.PlStatement[] = isApart
    ? [{ kind: 'transactionStep', span: node.span, step: 'commit', isImplied: true }]
    : [];
  const { definitions, block } = convertBody(frame, routine.name, kind, context, {
    reserved: parameters.map(({ name }) => name),
    declarations,
    opening: [...refusingNulls(routine), ...starting, ...begun, ...clearingOutputs(routine, parameters)],
    // PostgreSQL notices a missing RETURN only in a function.
    outputs: facts.handsBack
      ? parameters.filter(({ name }) =>
          routine.parameters.some((each) => each.name === name && each.node.mode !== 'in'),
        )
      : undefined,
    closing:
      routine.returns && isProcedure(working) && mayReachEnd([body]) ? [raising(NO_VALUE_RETURNED)] : [],
  });
  // A pipelined function's row type may have been inferred by now.
  const head = headOf(routine);
  return [
    ...definitions,
    ...inferred,
    ...(facts.handsBack
      ? [
          { ...headOf(working), name: orErrorName(routine.name), parameters, body: block },
          raisingForm(routine, head, outer),
        ]
      : [{ ...head, body: isApart ? inOwnTransaction(head, block, routine) : block }]
    ).map((each) => withAttributes(each, routine)),
    ...nullingWrapper(routine, head),
  ];
}
