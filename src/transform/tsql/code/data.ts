/** Queries and writes inside a body. */
import { writtenTable } from '../../../analyze/index/writes.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { firstSelect } from '../../../syntax/parts.js';
import type { Context } from '../../shared/context.js';
import { convertQuery } from '../../shared/dispatch.js';
import { columnName } from '../../shared/names.js';
import { bindTarget } from '../../shared/writes/store.js';
import { bodyReads } from '../lookups.js';
import { countOfRows } from '../nodes.js';
import { identitySequence } from '../schema/identity.js';
import { convertWrite } from '../writes/index.js';
import { selectIntoVariables } from './assignments.js';
import { cursorVariable } from './cursors.js';
import { type Frame } from './frame.js';
import { insertExecute, isInsertExecute } from './insert-exec.js';
import { assignsVariables, mergeWithVariables } from './merge-variables.js';
import { resultSet } from './results.js';
import { rowCountInto } from './rowcount.js';
import { selectIntoTable } from './select-into.js';
import { limited, type DataStatement } from './set-rowcount.js';
import { beforeCreating } from './temporary-tables.js';
import { updateWithVariables } from './update-variables.js';

export function dispatchData(
  statement: DataStatement,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const node = limited(statement, frame.rowLimit);
  const isReplaced =
    count &&
    node.kind !== 'queryStatement' &&
    context.project.mentioned('replacedWrite').has(`${writtenTable(node) ?? ''}.${node.kind}`) &&
    frame.event !== node.kind;
  const counting = isReplaced ? [make.assign(count, make.helper('replaced_rows'))] : rowCountInto(count);
  if (node.kind === 'queryStatement') {
    const select = firstSelect(node.query);
    if (select?.items.some((item) => item.assign))
      return selectIntoVariables(node.query, frame, context, count);
    if (select?.intoTable)
      return [
        ...beforeCreating(select.intoTable, frame, context),
        ...selectIntoTable(node.query, select.intoTable, context).toSpliced(1, 0, ...counting),
      ];
    const result = convertQuery(node.query, context);
    const total = make.subquery(countOfRows([make.derivedTable(result.query, 'counted')]));
    return [resultSet(result, frame), ...(count ? [make.assign(count, total)] : [])];
  }
  if (node.kind === 'update' && node.set.some((clause) => clause.variable))
    return updateWithVariables(node, frame, context, count);
  if (node.kind === 'merge' && assignsVariables(node)) return mergeWithVariables(node, frame, context, count);
  if (isInsertExecute(node)) return insertExecute(node, frame, context, count);
  const cursor = 'currentOf' in node && node.currentOf ? cursorVariable(node.currentOf, frame) : undefined;
  const converted = convertWrite(node, context, { cursor, counted: count !== undefined });
  const { write, table, output } = converted;
  const statements: pg.PlStatement[] =
    count && converted.counting
      ? [{ kind: 'selectInto', source: converted.counting, into: { targets: [count] } }]
      : [output ? resultSet(output, frame) : write, ...counting];
  const inserts =
    node.kind === 'insert' ||
    (node.kind === 'merge' && node.clauses.some(({ when }) => when === 'not matched'));
  const identity = table.columns.find((column) => column.identity);
  if (!inserts || !identity || !bodyReads(frame.statements, 'scope_identity')) return statements;

  const target = frame.identity();
  const name = columnName(identity.name);
  const rows = write.kind === 'insert' ? write.source?.body : undefined;
  if (
    write.kind === 'insert' &&
    node.output.length === 0 &&
    !write.with &&
    (!rows || (rows.kind === 'values' && rows.rows.length === 1))
  )
    return [
      {
        kind: 'selectInto',
        source: { ...write, returning: [{ value: make.column(name) }] },
        into: { targets: [target] },
      },
      ...counting,
    ];
  const latest = make.assign(
    target,
    make.helper(
      'own_identity',
      make.cast(
        identitySequence(bindTarget(node.target, { ...context, silent: true }).source.name, name),
        'regclass',
      ),
    ),
  );
  return [...statements, output ? latest : make.ifThen(make.keyword('found'), [latest])];
}
