/** A subprogram's body, as a PostgreSQL routine. */
import { behavesDifferently } from '../../../../diagnostics/catalogue/code.js';
import { noCounterpart } from '../../../../diagnostics/catalogue/schema.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { hasOption } from '../../../../syntax/parts.js';
import { mayReachEnd } from '../../../../syntax/plsql-statements.js';
import { contains } from '../../../../syntax/walk.js';
import { fail, report, type Context } from '../../../shared/context.js';
import { typed } from '../../../shared/expressions/values.js';
import { convertStatement } from '../../../shared/statements.js';
import { coerce } from '../../../shared/types.js';
import { convertBody } from '../dispatch.js';
import { raising } from '../exceptions.js';
import { declareSelf } from '../objects/methods.js';
import { frames, nested, symbolKey, type Frame, type Routine } from '../symbols.js';
import { defaultValue } from '../types.js';
import { runsAsOwner, withAttributes } from './attributes.js';
import { inOwnTransaction, isAutonomous } from './autonomous.js';
import { nullingWrapper, withNoDataHandled } from './no-data-found.js';
import { pipingInto, reportEndless } from './pipelined.js';
import { headOf, isPipelined, isProcedure, parametersOf, RESULT } from './signatures.js';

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

/** PostgreSQL copies the outputs back only if the call succeeds. */
function reportLostChanges({ changed, context }: Routine, node: oracle.Subprogram): void {
  const isHandled = contains(
    frames.get(context)?.block,
    ({ kind }) => kind === 'handler',
    ({ kind }) => kind === 'subprogram',
  );
  if (changed.size > 0 && isHandled && context.project.callGraph.effectsOfRoutine(node)?.has('raises'))
    report(
      context,
      behavesDifferently,
      node,
      `if ${node.name.written} raises an error, its changes to the enclosing variables are lost`,
      'If the handler reads them, set them in the enclosing block, or return a status instead of raising.',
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
  const parameters = parametersOf(routine);
  const inferred: pg.PlStatement[] = [];
  const isApart = isAutonomous(body, routine, context);
  reportLostChanges(routine, node);
  if (isPipelined(routine)) reportEndless(body, context);
  const frame = {
    block: withNoDataHandled(routine, body),
    returning: returningFrom(routine),
    piping: isPipelined(routine) ? pipingInto(routine, inferred) : undefined,
  };
  // An autonomous routine, like a script, is a whole transaction. A function, or a definer's procedure, cannot commit.
  const kind = isApart ? 'script' : isProcedure(routine) && !runsAsOwner(routine) ? 'procedure' : 'function';
  const begun: pg.PlStatement[] = isApart
    ? [{ kind: 'transactionStep', span: node.span, step: 'commit' }]
    : [];
  const { definitions, block } = convertBody(frame, routine.name, kind, context, {
    reserved: parameters.map(({ name }) => name),
    declarations,
    opening: [...starting, ...begun, ...clearingOutputs(routine, parameters)],
    // PostgreSQL notices a missing RETURN only in a function.
    closing:
      routine.returns && isProcedure(routine) && mayReachEnd([body]) ? [raising(NO_VALUE_RETURNED)] : [],
  });
  // A pipelined function's row type may have been inferred by now.
  const head = headOf(routine);
  return [
    ...definitions,
    ...inferred,
    withAttributes({ ...head, body: isApart ? inOwnTransaction(head, block, routine) : block }, routine),
    ...nullingWrapper(routine, head),
  ];
}
