/**
 * Oracle reads a package's variable before a statement or a cursor begins. PostgreSQL calls its getter for each row,
 * and so would see what a trigger, a function or the code between two fetches has done to it.
 */
import { namesChangedBy } from '../../../../analyze/assignment-targets.js';
import * as make from '../../../../postgres/build.js';
import type * as source from '../../../../syntax/index.js';
import { WRITES } from '../../../../syntax/plsql-statements.js';
import { contains } from '../../../../syntax/walk.js';
import { Slot, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { typed } from '../../../shared/expressions/values.js';
import { targetType } from '../../../shared/types.js';
import { frames, type Variable } from '../symbols.js';

/** In SQL: whether the variable of this name may change before the last row. */
const changesMeanwhile = new Slot<((variable: string) => boolean) | undefined>();

/** The context for SQL during which this code runs. */
export function bindingAgainst(code: unknown, context: Context): Context {
  const { project } = context;
  const { callGraph } = project;
  const isChangedByTrigger = (variable: string): boolean =>
    contains(code, ({ kind }) => WRITES.includes(kind)) && callGraph.isChangedByTrigger(variable);
  const isReached = (variable: string): boolean =>
    contains<source.Expression>(code, (node) =>
      callGraph.calleesOf(node).some((key) => callGraph.reachesVariable(key, variable)),
    );
  return changesMeanwhile.with(
    context,
    (variable) =>
      project.oracle.changedNames.has(variable) &&
      (namesChangedBy(code, callGraph).has(variable) || isReached(variable) || isChangedByTrigger(variable)),
  );
}

/** The context for the query of a cursor that is opened, between whose fetches any code may run. */
export function bindingAtOpen(context: Context): Context {
  return changesMeanwhile.with(context, (variable) => context.project.oracle.changedNames.has(variable));
}

/** For a query that is converted where it was declared, or that has no statement before it to read in. */
export function bindingAs(from: Context | undefined, context: Context): Context {
  return changesMeanwhile.with(context, from && changesMeanwhile.get(from));
}

/** `value` is the variable of this name, or a part of it. */
export function boundValue(value: Value, name: string, { setter }: Variable, context: Context): Value {
  const frame = frames.get(context);
  if (!frame || !setter || !changesMeanwhile.get(context)?.(name)) return value;
  const held = frame.body.temporary(`v_${name}`, targetType(value.type, 'variable', context));
  frame.hoisted.push(make.assign(held, value.expression));
  return typed(held, value.type);
}
