/** `EXECUTE IMMEDIATE` and `OPEN ... FOR` a text. */
import { parseScript } from '../../../parse/oracle/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { firstSelect } from '../../../analyze/build-catalog.js';
import { rewrite, walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { constantTextOf, convertText } from '../../shared/dynamic/index.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { toScript } from '../../shared/statements.js';
import { coerce } from '../../shared/types.js';
import { convertTopLevel } from './index.js';
import type { Frame } from './symbols.js';

function parse(sql: string, at: source.Node): oracle.ScriptStatement | undefined {
  const script = parseScript({ path: at.span.file.path, text: sql, origin: at.span });
  return script.diagnostics.length > 0 ? undefined : script.units[0]?.statements[0];
}

/** PostgreSQL cannot bind into a dynamic block, or collect from a dynamic statement. A text that never changes need not be dynamic. */
export function asStaticStatement(
  node: oracle.ExecuteImmediate,
  frame: Frame,
  context: Context,
): oracle.Statement | undefined {
  const text = constantTextOf(node.text, [frame.block], context);
  const statement = text === undefined ? undefined : parse(text, node.text);
  if (!statement) return undefined;
  const binds: source.BindVariable[] = [];
  walk<source.Expression>(statement, (each) => void (each.kind === 'bind' && binds.push(each)));
  // A block's placeholders count once for each name, and a statement's once for each use.
  const keyOf = ({ parts, span }: source.BindVariable): unknown =>
    statement.kind === 'block' ? parts[0]?.name : span.start;
  const keys = [...new Set(binds.sort((left, right) => left.span.start - right.span.start).map(keyOf))];
  const values = [...node.using.map(({ value }) => value), ...(node.returning?.targets ?? [])];
  const bound = rewrite<source.Expression, typeof statement>(statement, (each) =>
    each.kind === 'bind' ? values[keys.indexOf(keyOf(each))] : undefined,
  );
  if (bound.kind === 'block') return binds.length > 0 ? bound : undefined;
  if (bound.kind === 'queryStatement' && node.into?.bulk) {
    const first = firstSelect(bound.query);
    return rewrite<source.Select, typeof bound>(bound, (each) =>
      each === first ? { ...each, into: node.into } : undefined,
    );
  }
  if ((bound.kind !== 'insert' && bound.kind !== 'update' && bound.kind !== 'delete') || !bound.returning)
    return undefined;
  return {
    ...bound,
    returning: { ...bound.returning, into: { ...bound.returning.into, bulk: node.returning?.bulk ?? false } },
  };
}

export function dynamicQuery(
  text: source.Expression,
  using: oracle.BindArgument[],
  frame: Frame,
  outer: Context,
): pg.DynamicQuery {
  if (using.some(({ mode }) => mode !== 'in')) fail(unsupportedConstruct, text, 'an OUT bind variable');
  const values = using.map(({ value }) => convertExpression(value, outer));
  const convert = (sql: string, within: Context): pg.Statement[] | undefined => {
    const statement = parse(sql, text);
    if (!statement) return undefined;
    // Values are bound by position, whatever the placeholders are called.
    const places: number[] = [];
    walk<source.Expression>(statement, (each) => void (each.kind === 'bind' && places.push(each.span.start)));
    if (places.length > 0 && statement.kind === 'block')
      fail(unsupportedConstruct, text, 'a block with bind variables');
    const override: Context['override'] = (each, inner) => {
      const index =
        each.kind === 'bind' ? places.toSorted((left, right) => left - right).indexOf(each.span.start) : -1;
      const value = values[index];
      return value
        ? { expression: { kind: 'placeholder', position: index + 1 }, type: value.type }
        : within.override?.(each, inner);
    };
    return toScript(
      convertTopLevel(statement, {
        project: within.project,
        span: within.span,
        schema: within.schema,
        routine: within.routine,
        override,
      }),
    );
  };
  return {
    kind: 'dynamicQuery',
    text: convertText(text, [frame.block], outer, convert),
    using: values.map((value) =>
      value.expression.kind === 'string' ? coerce(value, value.type, 'exact', outer) : value.expression,
    ),
  };
}
