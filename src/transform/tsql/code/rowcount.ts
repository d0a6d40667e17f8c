/** Keeping `@@ROWCOUNT`. `count` is its variable, and is absent where nothing reads it. */
import { rowCountAfterExec } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { identifier } from '../../../syntax/names.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { paths } from '../../shared/control/flow.js';
import { convertList } from './dispatch.js';
import { Frame } from './frame.js';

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
  if (node.kind === 'execute' || node.kind === 'executeString') report(context, rowCountAfterExec, node);
  return [make.assign(count, make.number(node.kind === 'setVariable' || node.kind === 'declare' ? 1 : 0))];
}

const LEFT_COUNT = make.string('plport.row_count');

/** The body of a procedure after which `@@ROWCOUNT` is read. `RETURN` sets it to 1. */
export function leavingRowCount(
  { body, span }: tsql.Procedure,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  const leave = (count: pg.Expression): pg.Assign =>
    make.assign(
      frame.body.singleton('v_left_count', make.type('text')),
      make.call('set_config', LEFT_COUNT, count, make.FALSE),
    );
  const list = convertList(body, frame, context, { kind: 'variable', span, name: identifier('@@rowcount') });
  const ending =
    paths(list).completed.length > 0 ? [leave(make.cast(frame.counter('rowcount'), 'text'))] : [];
  return [
    ...replaceStatements(list, (each) =>
      each.kind === 'return' ? [leave(make.string('1')), each] : undefined,
    ),
    ...ending,
  ];
}

export function takingRowCount(count: pg.Expression | undefined): pg.PlStatement[] {
  return count ? [make.assign(count, make.cast(make.call('current_setting', LEFT_COUNT), 'integer'))] : [];
}
