/** `CURSOR(...)`, which chains pipelined functions or nests a result in a row. */
import { findColumn, type QueryScope } from '../../../../analyze/scope.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import { printStatement } from '../../../../postgres/print/index.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { contains } from '../../../../syntax/walk.js';
import { fail, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertQuery } from '../../../shared/dispatch.js';
import { columnValue } from '../../../shared/expressions/columns.js';
import { typed } from '../../../shared/expressions/values.js';
import { targetType } from '../../../shared/types.js';
import { bindingAs } from '../packages/bound-values.js';
import { frames } from '../symbols.js';

function encloses(scope: QueryScope, inner: QueryScope | undefined): boolean {
  return inner !== undefined && (inner === scope || encloses(scope, inner.parent));
}

/** A query that reads variables is opened before the statement. Any other is run from its text, for each row that asks. */
export function cursorExpression(node: source.QueryValue, outer: Context): Value {
  const inputs: pg.Expression[] = [];
  const override: Context['override'] = (each, inner) => {
    const found =
      each.kind === 'name'
        ? findColumn(
            inner.scope,
            each.parts.map(({ name }) => name),
          )
        : undefined;
    const isOuter = found?.column && encloses(found.scope, outer.scope);
    const value =
      found?.column && isOuter ? columnValue(found.table, found.column, true) : outer.override?.(each, inner);
    if (!value || (!isOuter && value.expression.kind !== 'placeholder')) return value;
    const position = inputs.push(make.cast(value.expression, 'text'));
    const input: pg.Expression = {
      kind: 'subscript',
      array: { kind: 'placeholder', position: 1 },
      index: make.number(position),
    };
    return typed(make.cast(input, targetType(value.type, 'signature', outer)), value.type);
  };
  const { query } = convertQuery(node.query, bindingAs(undefined, { ...outer, override }));
  if (!contains(query, ({ kind }) => kind === 'variable')) {
    const text = make.string(printStatement({ kind: 'queryStatement', query }));
    return typed(
      make.helper(
        'open_cursor',
        text,
        ...(inputs.length > 0 ? [{ kind: 'array', items: inputs } as const] : []),
      ),
      { kind: 'cursor' },
    );
  }
  const frame = inputs.length === 0 ? frames.get(outer) : undefined;
  if (!frame)
    return fail(
      unsupportedConstruct,
      node,
      'a CURSOR expression that reads both variables and columns of the outer query',
    );
  const cursor = frame.body.temporary('v_cursor', make.type('refcursor'));
  frame.hoisted.push(make.assign(cursor, make.NULL), { kind: 'open', cursor, query });
  return typed(cursor, { kind: 'cursor' });
}
