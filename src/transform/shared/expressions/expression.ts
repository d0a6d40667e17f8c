import { UNKNOWN } from '../../../analyze/types.js';
import { unknownFunction, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { sourceNumber } from '../../../syntax/parts.js';
import { fail, report, type Context } from '../context.js';
import type { Value } from '../dialect.js';
import { convertCondition, convertExpression, convertQuery } from '../dispatch.js';
import { mappedFunction } from '../mappings.js';
import { asObjectName, resolveName, routineName, targetName } from '../names.js';
import { withAggregateClauses } from './calls.js';
import { convertCase } from './case.js';
import { assumedColumn, boundColumn, convertStar } from './columns.js';
import { convertBetween, convertComparison, convertInList, convertQuantified } from './comparisons.js';
import { condition } from './values.js';

export function dispatchExpression(node: source.Expression, context: Context): Value {
  const value = applyRules(node, context) ?? convertShared(node, context);
  return value.span === node.span ? value : { ...value, span: node.span };
}

function applyRules(node: source.Expression, context: Context): Value | undefined {
  // In both sources a column wins over anything else of its name.
  let value =
    context.override?.(node, context) ?? (node.kind === 'name' ? boundColumn(node, context) : undefined);
  value ??= mappedFunction(node, context);
  for (const rule of context.project.dialect.expressionRules) value ??= rule(node, context);
  return value;
}

function convertShared(node: source.Expression, context: Context): Value {
  switch (node.kind) {
    case 'name':
      return assumedColumn(node, context);
    case 'star':
      return { expression: convertStar(node, context), type: UNKNOWN };
    case 'default':
      return { expression: make.keyword('default'), type: UNKNOWN };
    case 'logical':
      return condition(make[node.operator](...node.operands.map((each) => convertCondition(each, context))));
    case 'not':
      return condition({ kind: 'not', operand: convertCondition(node.operand, context) });
    case 'isNull':
      return condition(make.isNull(convertExpression(node.operand, context).expression, node.negated));
    case 'exists':
      return condition({
        kind: 'exists',
        query: convertQuery(withoutGroupedStar(node.query), context).query,
      });
    case 'comparison':
      return condition(convertComparison(node, context));
    case 'between':
      return condition(convertBetween(node, context));
    case 'inList':
      return condition(convertInList(node, context));
    case 'inQuery':
    case 'quantified':
      return condition(convertQuantified(node, context));
    case 'subquery':
      return convertSubquery(node, context);
    case 'case':
      return convertCase(node, context);
    case 'row':
      return {
        expression: { kind: 'row', items: node.items.map((item) => convertCondition(item, context)) },
        type: UNKNOWN,
      };
    case 'call':
      return convertUnknownCall(node, context);
    case 'literal':
    case 'unary':
    case 'binary':
    case 'like':
    case 'cast':
    case 'member':
    case 'collate':
    case 'atTimeZone':
    case 'variable':
    case 'nextValue':
    case 'bind':
    case 'interval':
    case 'subscript':
    case 'attribute':
    case 'queryValue':
    case 'test':
    case 'multisetOperation':
    case 'outerJoinMarker':
    case 'hierarchyOperator':
      // These mean something else in each dialect, and none of its rules took this one.
      return fail(unsupportedConstruct, node, excerptOf(node.span));
  }
}

function convertSubquery(node: source.Subquery, context: Context): Value {
  const { query, columns } = convertQuery(node.query, context);
  const type = columns[0]?.type ?? UNKNOWN;
  return { expression: type.kind === 'null' ? make.NULL : make.subquery(query), type };
}

/** A call of something that is neither built in nor defined in the input, kept in the hope that it will be there. */
function convertUnknownCall(node: source.Call, context: Context): Value {
  const name = asObjectName(node.name, node);
  if (!name) return fail(unsupportedConstruct, node, excerptOf(node.span));
  const target = routineName(resolveName({ ...name, server: name.server ?? node.databaseLink }, [], context));
  report(context, unknownFunction, node, node.name.map((part) => part.written).join('.'));
  const values = node.arguments.map((argument) => ({
    name: argument.name && targetName(argument.name.name),
    value: convertExpression(argument.value, context).expression,
  }));
  return {
    expression: withAggregateClauses({ kind: 'call', name: target, arguments: values }, node, context),
    type: UNKNOWN,
  };
}

/** Under `EXISTS`, the sources allow `SELECT *` with `GROUP BY`, since no column is read. */
function withoutGroupedStar(query: source.Query): source.Query {
  const { body } = query;
  if (body.kind !== 'select' || (body.groupBy.length === 0 && !body.having)) return query;
  const one = sourceNumber('1', query);
  const items = body.items.map((item) => (item.value.kind === 'star' ? { ...item, value: one } : item));
  return { ...query, body: { ...body, items } };
}
