/** Keeping `@@ROWCOUNT`. `count` is its variable, and is absent where nothing reads it. */
import { behavesDifferently } from '../../../diagnostics/catalogue/code.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { everyStatement } from '../../shared/control/lists.js';

/** Keeps the row count of the statement before, if there is a variable that wants it. */
export function rowCountInto(count: pg.Expression | undefined): pg.PlStatement[] {
  return count ? [{ kind: 'getDiagnostics', items: [{ target: count, item: 'row_count' }] }] : [];
}

/** Sets the row count, if there is a variable that wants it. */
export function setRowCount(count: pg.Expression | undefined, rows: number): pg.PlStatement[] {
  return count ? [make.assign(count, make.number(rows))] : [];
}

export function addToRowCount(count: pg.Expression | undefined, rows = make.number(1)): pg.PlStatement[] {
  return count ? [make.assign(count, make.binary(count, '+', rows))] : [];
}

/** Whether these statements see to the count themselves, as those of a dynamic batch do. */
export function keepsCount(list: pg.PlStatement[], count: pg.Expression): boolean {
  return everyStatement(list).some((each) =>
    each.kind === 'assign'
      ? each.target === count
      : each.kind === 'getDiagnostics' && each.items[0]?.target === count,
  );
}

/** The row count of a statement that is no query or write of its own. */
export function countAfter(
  node: tsql.Statement,
  last: pg.PlStatement | undefined,
  count: pg.Expression,
  context: Context,
): pg.PlStatement[] {
  if (last?.kind === 'execute') return rowCountInto(count);
  if (node.kind === 'fetch') return [make.assign(count, make.cast(make.keyword('found'), 'integer'))];
  if (node.kind === 'execute' || node.kind === 'executeString')
    report(
      context,
      behavesDifferently,
      node,
      '@@ROWCOUNT is 0 after this EXEC, and not the count of the last statement that it ran',
      'Hand the count back in an OUTPUT parameter.',
    );
  return [make.assign(count, make.number(node.kind === 'setVariable' || node.kind === 'declare' ? 1 : 0))];
}
