/** Guards against a NULL or an empty text that cannot come, or that makes no difference. */
import type * as pg from '../../postgres/tree/index.js';
import { describe, isBuiltin, isText, valuesOf, type Lookup } from '../known.js';
import type { ExpressionRule } from './rule.js';

/** The text of `coalesce(text, '')` or `nullif(text, '')`. */
function guarded(node: pg.Expression, lookup: Lookup, ...guards: string[]): pg.Expression | undefined {
  const [text, empty, other] = isBuiltin(node, ...guards) ? valuesOf(node) : [];
  if (!text || empty?.kind !== 'string' || empty.value !== '' || other) return undefined;
  // A `char` of blanks equals the empty text.
  return isBuiltin(node, 'coalesce') ||
    isText(describe(text, lookup).type) ||
    isBuiltin(text, 'replace', 'substr')
    ? text
    : undefined;
}

export const dropNullGuards: ExpressionRule = (node, lookup) => {
  if (node.kind !== 'call' || !isBuiltin(node, 'coalesce', 'nullif')) return undefined;
  const [first, ...rest] = valuesOf(node);
  if (!first || first.kind === 'string' || first.kind === 'null') return undefined;
  const known = describe(first, lookup);
  if (node.name.name === 'nullif')
    return known.nonEmpty && known.type !== 'varchar' ? guarded(node, lookup, 'nullif') : undefined;
  const keepsType = rest.every(
    (each) =>
      each.kind === 'null' ||
      (known.type !== undefined && [known.type, 'literal'].includes(describe(each, lookup).type ?? '')),
  );
  if (keepsType && (known.notNull || rest.every(({ kind }) => kind === 'null'))) return first;
  const inner = guarded(node, lookup, 'coalesce') && guarded(first, lookup, 'nullif');
  if (inner && isBuiltin(inner, 'concat')) return inner;
  if (inner) return { ...node, arguments: [{ value: inner }, ...node.arguments.slice(1)] };
  const last = rest.at(-1);
  const isNested =
    last && isBuiltin(last, 'coalesce') && valuesOf(last).every(({ kind }) => kind !== 'string');
  return isNested ? { ...node, arguments: [...node.arguments.slice(0, -1), ...last.arguments] } : undefined;
};

/** PostgreSQL's limit on the arguments of a call. */
const MOST_ARGUMENTS = 100;

/** `concat` takes NULL for nothing, and is needless for one text that is never NULL. */
export const flattenConcat: ExpressionRule = (node, lookup) => {
  if (node.kind !== 'call' || !isBuiltin(node, 'concat')) return undefined;
  const given = valuesOf(node);
  const parts = given.flatMap((part) => {
    const text = guarded(part, lookup, 'coalesce', 'nullif') ?? part;
    return isBuiltin(text, 'concat') ? valuesOf(text) : text;
  });
  const [only, other] = parts;
  // Around a literal, it keeps the planner from working out a cast that may fail.
  const { type, notNull } =
    only && !other && only.kind !== 'string' ? describe(only, lookup) : { type: undefined, notNull: false };
  if (type === 'text' && notNull) return only;
  const isChanged = parts.length !== given.length || parts.some((part, index) => part !== given[index]);
  return isChanged && parts.length <= MOST_ARGUMENTS
    ? { ...node, arguments: parts.map((value) => ({ value })) }
    : undefined;
};
