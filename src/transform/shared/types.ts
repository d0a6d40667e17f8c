import type { SqlType } from '../../analyze/types.js';
import { unknownType } from '../../diagnostics/catalogue/shared.js';
import { textOf } from '../../diagnostics/span.js';
import * as make from '../../postgres/build.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import { report, type Context } from './context.js';
import type { Coercion, TypeUse, Value } from './dialect.js';

/** `inCast` matters to T-SQL, where a string with no length has 30 characters in a cast and one elsewhere. */
export function resolveType(node: source.TypeName, context: Context, inCast = false): SqlType {
  const mapped = mappedType(node, context);
  if (mapped === undefined) return ownType(node, context, inCast);
  const type = ownType(node, { ...context, silent: true }, inCast);
  return {
    ...(type.kind === 'string' ? { ...type, caseless: mapped === 'citext' } : type),
    domain: undefined,
    mapped,
  };
}

function ownType(node: source.TypeName, context: Context, inCast: boolean): SqlType {
  for (const rule of context.project.dialect.typeRules) {
    const type = rule(node, context, inCast);
    if (type) return type;
  }
  report(context, unknownType, node, textOf(node.span));
  const parts = node.kind === 'namedType' ? [...node.qualifier, node] : node.anchor;
  return { kind: 'opaque', name: parts.map((part) => part.name).join('.') };
}

export function targetType(type: SqlType, use: TypeUse, context: Context): pg.Type {
  if (type.mapped && (use === 'column' || type.kind === 'opaque')) return make.type(type.mapped);
  return context.project.dialect.values.targetType(type, use, context);
}

export function coerce(value: Value, type: SqlType, why: Coercion, context: Context): pg.Expression {
  if (value.expression.kind === 'keyword' && value.expression.word === 'default') return value.expression;
  return context.project.dialect.values.coerce(value, type, why, context);
}

/** Alternatives, as of a `CASE` or a `COALESCE`, brought to their common type. */
export function unify(values: Value[], context: Context): { type: SqlType; expressions: pg.Expression[] } {
  const type = context.project.dialect.values.commonType(values, context);
  return { type, expressions: values.map((value) => coerce(value, type, 'operand', context)) };
}

/** `$1` and `$2` in the user's type stand for the source type's sizes; without them, it loses its parentheses. */
function mappedType(node: source.TypeName, { project }: Context): string | undefined {
  const { types } = project.options;
  if (types.size === 0 || node.kind !== 'namedType') return undefined;
  const sizes = node.arguments.filter((size) => typeof size === 'number');
  const mapped = types.get(`${node.name}(${node.arguments.join(',')})`) ?? types.get(node.name);
  return mapped?.replace(/\(([^)]*)\)/, (_, list: string) => {
    const filled = list
      .split(',')
      .flatMap((size) =>
        size.includes('$') ? (sizes[Number(size.trim().slice(1)) - 1] ?? []) : size.trim(),
      );
    return filled.length > 0 ? `(${filled.join(', ')})` : '';
  });
}

/** What sorts as a value of this type does in the source. */
export function inSourceOrder(expression: pg.Expression, type: SqlType, context: Context): pg.Expression {
  const [toKey] = context.project.dialect.values.sortHelpers?.(type) ?? [];
  return toKey ? make.helper(toKey, expression) : expression;
}
