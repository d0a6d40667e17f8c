/** The way from a rule to the conversion of the statements inside its own, and of the stored code that it names. */
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import type { Context } from '../../shared/context.js';
import type { BodyKind } from '../../shared/control/lowering.js';
import type { BodyParts } from './blocks.js';
import type { Package } from './packages/index.js';
import type { Frame, Routine } from './symbols.js';

export interface OracleDispatch {
  statement: typeof convertOne;
  list: typeof convertList;
  body: typeof convertBody;
  topLevel: typeof convertTopLevel;
  routine: typeof defineRoutine;
  package: typeof packageOf;
  text: typeof convertPassedText;
}

function rules({ project }: Context): OracleDispatch {
  return project.dialect.statements as OracleDispatch;
}

/** `label` is the one that stands before the statement. */
export function convertOne(node: oracle.Statement, context: Context, label?: string): pg.PlStatement[] {
  return rules(context).statement(node, context, label);
}

export function convertList(nodes: oracle.Statement[], context: Context): pg.PlStatement[] {
  return rules(context).list(nodes, context);
}

/** A body with its frame, and the types and nested subprograms that must be defined before it. */
export function convertBody(
  frame: Omit<Frame, 'body' | 'hoisted'>,
  name: pg.ObjectName,
  kind: BodyKind,
  context: Context,
  parts?: BodyParts,
): { definitions: pg.PlStatement[]; block: pg.Block } {
  return rules(context).body(frame, name, kind, context, parts);
}

export function convertTopLevel(
  node: oracle.ScriptStatement,
  context: Context,
): (pg.Statement | pg.PlStatement)[] {
  return rules(context).topLevel(node, context);
}

/** `starting` runs before anything else. */
export function defineRoutine(
  routine: Routine,
  node: oracle.Subprogram,
  starting?: pg.PlStatement[],
): pg.PlStatement[] {
  return rules(routine.context).routine(routine, node, starting);
}

export function packageOf(node: oracle.Package, context: Context): Package {
  return rules(context).package(node, context);
}

/** `around` is what stands before and after the text in the statement that is run. */
export function convertPassedText(
  text: source.Expression,
  context: Context,
  around?: [string, string],
): pg.Expression {
  return rules(context).text(text, context, around);
}
