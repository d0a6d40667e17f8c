/** Casts that PostgreSQL does not need. */
import { RUNTIME_SCHEMA } from '../../postgres/build.js';
import type * as pg from '../../postgres/tree/index.js';
import { helperTakesAnyType } from '../../runtime/library.js';
import { COMPARISONS } from '../harmless.js';
import { builtinName, describe, INTEGER_RANGES, isBuiltin, isNumber, isText, type Lookup } from '../known.js';
import { mapped, withArguments, withValue, type ExpressionRule } from './rule.js';

const WHOLE_FIELDS = ['year', 'quarter', 'month', 'day', 'doy', 'dow', 'hour', 'minute'];

function isPlainCast(
  node: pg.Expression,
  ...types: string[]
): node is pg.Expression & { kind: 'cast'; type: { kind: 'builtinType' } } {
  return (
    node.kind === 'cast' &&
    node.type.kind === 'builtinType' &&
    !node.type.modifiers?.length &&
    types.includes(node.type.name)
  );
}

export const dropCastToOwnType: ExpressionRule = (node, lookup) => {
  if (node.kind !== 'cast' || node.type.kind !== 'builtinType' || node.type.modifiers?.length)
    return undefined;
  const { operand } = node;
  // A cast to a type that takes sizes removes them, which a recursive query may need.
  const takesSizes = /^(?:numeric|varchar|bpchar|time|interval)/.test(node.type.name);
  if (!takesSizes && describe(operand, lookup).type === node.type.name) return operand;
  const isDetour =
    node.type.name === 'citext' &&
    isPlainCast(operand, 'text') &&
    isText(describe(operand.operand, lookup).type);
  return isDetour ? { ...node, operand: operand.operand } : undefined;
};

/** A number in whatever type, for a place in which only its value counts. */
export function inAnyType(node: pg.Expression): pg.Expression {
  if (isBuiltin(node, 'coalesce')) return withArguments(node, inAnyType);
  if (node.kind === 'case') {
    const branches = mapped(node.branches, (branch) => {
      const then = inAnyType(branch.then);
      return then === branch.then ? branch : { ...branch, then };
    });
    const otherwise = node.otherwise && inAnyType(node.otherwise);
    return branches === node.branches && otherwise === node.otherwise
      ? node
      : { ...node, branches, otherwise };
  }
  if (node.kind === 'subquery' && node.query.body.kind === 'select') {
    const { body } = node.query;
    const items = mapped(body.items, (item) => withValue(item, inAnyType));
    return items === body.items || body.distinct || body.groupBy?.length
      ? node
      : { ...node, query: { ...node.query, body: { ...body, items } } };
  }
  if (!isPlainCast(node, 'smallint', 'integer', 'bigint', 'numeric')) return node;
  const { operand } = node;
  const most = INTEGER_RANGES[node.type.name]?.[1] ?? Infinity;
  if (operand.kind === 'number')
    return /^-?\d+$/.test(operand.value) && Math.abs(Number(operand.value)) <= most ? operand : node;
  return isBuiltin(operand, 'count') && node.type.name !== 'smallint' ? operand : node;
}

export const dropCastsInComparison: ExpressionRule = (node) => {
  if (node.kind !== 'binary' || !COMPARISONS.has(node.operator)) return undefined;
  const loose = (side: pg.Expression): pg.Expression =>
    isPlainCast(side, 'integer') &&
    side.operand.kind === 'extract' &&
    WHOLE_FIELDS.includes(side.operand.field.toLowerCase())
      ? side.operand
      : inAnyType(side);
  const [left, right] = [loose(node.left), loose(node.right)];
  return left === node.left && right === node.right ? undefined : { ...node, left, right };
};

/** A column converts the number that it is given. */
export const dropCastsInWrite: ExpressionRule = (node) => {
  if (node.kind === 'update') {
    const set = mapped(node.set, (clause) =>
      clause.columns.length === 1 ? withValue(clause, inAnyType) : clause,
    );
    return set === node.set ? undefined : { ...node, set };
  }
  if (node.kind !== 'insert' || node.source?.body.kind !== 'values') return undefined;
  const rows = mapped(node.source.body.rows, (row) => mapped(row, inAnyType));
  return rows === node.source.body.rows
    ? undefined
    : { ...node, source: { ...node.source, body: { kind: 'values', rows } } };
};

/** The number that an expression writes as text. */
export function numberUnder(node: pg.Expression, lookup: Lookup): pg.Expression | undefined {
  return isPlainCast(node, 'text') && (node.facts?.isNumber || isNumber(describe(node.operand, lookup).type))
    ? node.operand
    : undefined;
}

/** `||`, `concat`, `format` and `RAISE` write a number as text themselves, and a helper takes any kind of text. */
export const dropCastsToText: ExpressionRule = (node, lookup) => {
  const bare = (value: pg.Expression): pg.Expression => numberUnder(value, lookup) ?? value;
  if (node.kind === 'raise') {
    const values = node.format && mapped(node.format.arguments, bare);
    return node.format && values && values !== node.format.arguments
      ? { ...node, format: { ...node.format, arguments: values } }
      : undefined;
  }
  if (node.kind === 'call') {
    if (isBuiltin(node, 'concat', 'format')) return withArguments(node, bare);
    const { schema, name } = (node as pg.Call).name;
    if (schema !== RUNTIME_SCHEMA || helperTakesAnyType(name)) return undefined;
    return withArguments(node, (value) => {
      const type = isPlainCast(value, 'text') ? describe(value.operand, lookup).type : undefined;
      return value.kind === 'cast' && (type === 'citext' || type === 'varchar') ? value.operand : value;
    });
  }
  if (node.kind !== 'binary' || node.operator !== '||') return undefined;
  // One side must stay text. Beside a number that was written as text, the other can only be text.
  const isTextual = (side: pg.Expression): boolean =>
    side.kind === 'binary'
      ? side.operator === '||'
      : isText(describe(side, lookup).type) ||
        builtinName(side.kind === 'cast' ? side.type : undefined) === 'text';
  const isSimple = (side: pg.Expression): boolean =>
    numberUnder(side, lookup) !== undefined && bare(side).kind !== 'binary' && bare(side).kind !== 'unary';
  if (isSimple(node.right) && isTextual(node.left)) return { ...node, right: bare(node.right) };
  return isSimple(node.left) && isTextual(node.right) ? { ...node, left: bare(node.left) } : undefined;
};
