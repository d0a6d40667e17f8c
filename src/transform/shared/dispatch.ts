/** The way from a rule to the conversion of a node inside its own. Rules call these, and so need not import each other. */
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import type { Context } from './context.js';
import type { BoundSource, QueryResult, Value } from './dialect.js';

export interface Dispatch {
  expression: (node: source.Expression, context: Context) => Value;
  query: (node: source.Query, context: Context) => QueryResult;
  source: (node: source.TableSource, context: Context) => BoundSource;
}

export function convertExpression(node: source.Expression, context: Context): Value {
  return context.project.dispatch.expression(node, context);
}

export function convertCondition(node: source.Expression, context: Context): pg.Expression {
  return convertExpression(node, context).expression;
}

export function convertQuery(node: source.Query, context: Context): QueryResult {
  return context.project.dispatch.query(node, context);
}

/** The innermost scope of `context` holds the tables to the left, which only a lateral source may use. */
export function convertSource(node: source.TableSource, context: Context): BoundSource {
  return context.project.dispatch.source(node, context);
}
