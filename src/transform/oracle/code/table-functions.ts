/** Collections and pipelined functions in `FROM`. */
import { findTable } from '../../../analyze/scope.js';
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName, namesOf } from '../../../syntax/names.js';
import type { Context } from '../../shared/context.js';
import type { BoundSource, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { columnName } from '../../shared/names.js';
import { bindFunction } from '../../shared/queries/from.js';
import { targetType } from '../../shared/types.js';
import { isDual } from '../queries/dual.js';
import { isCollection, toArray } from './collections/forms.js';
import { resolve } from './resolve.js';
import { plainCall } from './routines/calls.js';
import { pickOverload } from './routines/overloads.js';
import { isPipelined, rowsOf } from './routines/signatures.js';
import { wholeRow } from './target-nodes.js';

/** The set-returning call for what stands in `TABLE(...)`, and the type of its rows if that is known. */
function rowsFrom(node: source.Expression, context: Context): { call: pg.Expression; element?: SqlType } {
  const found = resolve(namesOf(node), context);
  const given = node.kind === 'call' ? node.arguments : [];
  const overloads =
    found?.symbol.kind === 'routines' && found.rest.length === 0 ? found.symbol.overloads : [];
  const routine = overloads.some(isPipelined) ? pickOverload(overloads, given, true, context) : undefined;
  if (routine && isPipelined(routine))
    return {
      call: plainCall(routine, given, context),
      element: routine.returns?.kind === 'collection' ? rowsOf(routine) : undefined,
    };
  const whole = convertExpression(node, context);
  if (!isCollection(whole))
    return {
      call: whole.expression.kind === 'call' ? whole.expression : make.call('unnest', whole.expression),
    };
  const { element } = whole.type;
  const call = make.call('unnest', toArray(whole, context));
  return { call, element };
}

/** `TABLE(SELECT f(x) FROM dual)` is `TABLE(f(x))`. */
function withoutDual(node: source.Expression): source.Expression {
  const inner = node.kind === 'subquery' && node.query.body.kind === 'select' ? node.query.body : undefined;
  const isOfDual = !inner?.where && inner?.from.every(isDual);
  return (isOfDual ? inner?.items[0]?.value : undefined) ?? node;
}

/** The same rows from a lateral subquery: with inner collections read from their text, and one empty row for `(+)`. */
function reshaped(
  bound: BoundSource,
  element: SqlType | undefined,
  isOuter: boolean,
  context: Context,
): BoundSource {
  const { source: rows, tables } = bound;
  const alias = tables[0]?.alias ?? '';
  const name = columnName(tables[0]?.columns[0]?.name ?? '');
  const item: pg.SelectItem =
    element?.kind === 'collection'
      ? { value: make.cast(make.column(name, alias), targetType(element, 'signature', context)), alias: name }
      : { value: { kind: 'star', table: alias } };
  const from: pg.TableSource = isOuter
    ? {
        kind: 'join',
        type: 'left',
        left: make.derivedTable(make.select([make.number(1)]), 'one_row'),
        right: rows,
        on: make.TRUE,
      }
    : rows;
  const query = make.query({ kind: 'select', items: [item], from: [from] });
  return {
    source: { ...make.derivedTable(query, alias), lateral: true },
    tables: tables.map((table) => ({ ...table, nullable: isOuter })),
  };
}

/** `VALUE(alias)` of a collection of objects. */
export function elementOfRow({ name, arguments: [alias] }: source.Call, context: Context): Value | undefined {
  if (name.length > 1 || name[0]?.name !== 'value' || !alias) return undefined;
  const table = findTable(
    context.scope,
    namesOf(alias.value).map((part) => part.name),
  )?.table;
  return table?.rowType && typed(wholeRow(table.alias, table.rowType, context), table.rowType);
}

export function codeSource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind !== 'tableFunction' || node.columns || lastName(node.value) === 'xmltable') return undefined;
  const value = withoutDual(node.value);
  const { call, element } = rowsFrom(value, context);
  const name = namesOf(value).at(-1)?.name ?? 'collection';
  // With the variable's own name, the statement could not read the variable too.
  const alias = value.kind === 'name' ? `${name}_row` : name;
  const bound =
    !element || element.kind === 'record'
      ? bindFunction(node, call, { columns: element?.fields ?? [], open: !element }, alias, context)
      : bindFunction(
          node,
          call,
          { columns: [{ name: 'column_value', written: 'COLUMN_VALUE', type: element }] },
          alias,
          context,
          true,
        );
  if (element?.kind === 'record') for (const table of bound.tables) table.rowType = element;
  return node.outer || element?.kind === 'collection'
    ? reshaped(bound, element, node.outer === true, context)
    : bound;
}
