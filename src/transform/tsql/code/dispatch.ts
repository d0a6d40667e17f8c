/** The way from a rule to the conversion of the statements inside its own, and of the routines that it calls. */
import type { Shape } from '../../../analyze/scope.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Next } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../../shared/context.js';
import type { Converted } from './batch-body.js';
import { Frame } from './frame.js';
import type { Signature } from './procedures.js';
import type { DataStatement } from './set-rowcount.js';

export interface TsqlDispatch {
  list: typeof convertList;
  alone: typeof convertAlone;
  data: typeof convertData;
  execute: typeof convertExecute;
  signature: typeof signatureOf;
  functionShape: typeof functionShape;
}

function rules({ project }: Context): TsqlDispatch {
  return project.dialect.statements as TsqlDispatch;
}

/** `after` is what runs when the list has ended. */
export function convertList(
  list: tsql.Statement[],
  frame: Frame,
  context: Context,
  after?: Next,
): pg.PlStatement[] {
  return rules(context).list(list, frame, context, after);
}

/** A statement of a script that shares no variables with its neighbours. */
export function convertAlone(node: tsql.Statement, context: Context): Converted {
  return rules(context).alone(node, context);
}

/** `count` is the variable for `@@ROWCOUNT`, if that is read next. */
export function convertData(
  node: DataStatement,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  return rules(context).data(node, frame, context, count);
}

export function convertExecute(
  node: tsql.Execute,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  return rules(context).execute(node, frame, context, count);
}

export function signatureOf(node: tsql.Procedure, context: Context): Signature {
  return rules(context).signature(node, context);
}

export function functionShape(node: tsql.FunctionDefinition, context: Context): Shape {
  return rules(context).functionShape(node, context);
}
