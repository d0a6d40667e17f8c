/** What a caller must know of a subprogram: its parameters, its result, and whether it stays a function. */
import type { ErrorFacts } from '../../../../analyze/link/error-flow.js';
import type { SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { hasOption } from '../../../../syntax/parts.js';
import { contains } from '../../../../syntax/walk.js';
import type { Context } from '../../../shared/context.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { coerce } from '../../../shared/types.js';
import { declaredType } from '../absent-columns.js';
import { capturedName, frames, inWrite, type Routine } from '../symbols.js';
import { returnRowsOf } from '../target-nodes.js';
import { onTrial } from '../trial.js';

export const RESULT = 'p_result';

export function isPipelined({ node }: Routine): boolean {
  return hasOption(node, 'pipelined');
}

/** A function with `OUT` parameters, or that changes enclosing variables, becomes a procedure, whose last parameter is the result. */
export function isProcedure({ node, changed, isSecondForm }: Routine): boolean {
  return (
    isSecondForm === true ||
    !node.returns ||
    changed.size > 0 ||
    node.parameters.some(({ mode }) => mode !== 'in')
  );
}

/** The type of an output and of its argument, which PL/pgSQL wants alike. Text variables are `varchar`. */
export function outputType(type: SqlType, context: Context): pg.Type {
  return type.kind === 'string'
    ? make.type(type.fixed ? 'bpchar' : 'varchar')
    : declaredType(type, 'signature', context);
}

/** A parameter's default. PostgreSQL takes none that reads an enclosing variable, so the caller passes such a one. */
export function defaultOf(
  routine: Routine,
  index: number,
): { value: pg.Expression; isPassed: boolean } | undefined {
  const parameter = routine.parameters[index];
  const given = parameter?.node.default ?? routine.definition?.parameters[index]?.default;
  if (!parameter || !given) return undefined;
  const context = routine.context.body
    ? { ...onTrial(routine.context), silent: routine.context.silent }
    : routine.context;
  const value = coerce(convertExpression(given, context), parameter.type, 'assign', context);
  return { value, isPassed: contains(value, ({ kind }) => kind === 'variable') };
}

export function parametersOf(routine: Routine): pg.Parameter[] {
  const { context, returns } = routine;
  const parameters = routine.captured.map((variable): pg.Parameter => ({
    name: capturedName(variable),
    mode: routine.changed.has(variable) ? 'inout' : undefined,
    type: outputType(variable.value.type, context),
  }));
  routine.parameters.forEach(({ node, name, type }, index) => {
    // In PostgreSQL, every parameter after one with a default needs one, and so cannot be plain OUT.
    const followsDefault = parameters.some((each) => each.default);
    const given = defaultOf(routine, index);
    const mode = node.mode === 'in' ? undefined : node.mode === 'out' && !followsDefault ? 'out' : 'inout';
    parameters.push({
      name,
      mode,
      type: mode ? outputType(type, context) : declaredType(type, 'signature', context),
      default: given && !given.isPassed ? given.value : followsDefault ? make.NULL : undefined,
      comments: routine.definition?.parameters[index]?.comments ?? node.comments,
    });
  });
  if (returns && isProcedure(routine))
    parameters.push({ name: RESULT, mode: 'inout', type: outputType(returns, context), default: make.NULL });
  return parameters;
}

export function rowsOf({ returns }: Routine): SqlType {
  return returns?.kind === 'collection' ? returns.element : { kind: 'unknown' };
}

/** The routine's definition but for its body. */
export function headOf(routine: Routine): Omit<pg.CreateRoutine, 'body'> {
  const { context, returns } = routine;
  const asProcedure = isProcedure(routine);
  const result = isPipelined(routine) ? rowsOf(routine) : returns;
  return {
    kind: 'createRoutine',
    routine: asProcedure ? 'procedure' : 'function',
    name: routine.name,
    parameters: parametersOf(routine),
    returns:
      result && !asProcedure
        ? { kind: isPipelined(routine) ? 'setOf' : 'value', type: declaredType(result, 'signature', context) }
        : undefined,
  };
}

/** Statements that hand a call on to another routine with the same parameters, and return its result. */
export function forwarding(head: Omit<pg.CreateRoutine, 'body'>, name: pg.ObjectName): pg.PlStatement[] {
  const values = make.positional(head.parameters.map((each) => make.variable(each.name)));
  if (!head.returns) return [{ kind: 'callProcedure', name, arguments: values }, { kind: 'return' }];
  const call: pg.Call = { kind: 'call', name, arguments: values };
  return head.returns.kind === 'value' ? [{ kind: 'return', value: call }] : returnRowsOf(call);
}

export function factsOf({ node, definition = node, context }: Routine): ErrorFacts {
  return context.project.errorFlow.factsOf(node.name.name, definition.span);
}

/** Whether the statement in hand calls the form that hands its error back. SQL cannot. */
export function takesError(routine: Routine, context: Context): boolean {
  const isInSql = context.scope !== undefined || inWrite.get(context);
  return (
    !isInSql &&
    frames.get(context) !== undefined &&
    context.project.errorFlow.takesErrorsAt(context.span) &&
    factsOf(routine).handsBack
  );
}
