/** Table variables, as temporary tables whose rows outlast a rollback. */
import * as make from '../../../postgres/build.js';
import { everyStatement, listsOf, mapLists } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { isWrite } from '../../shared/control/effects.js';
import { targetName } from '../../shared/names.js';
import { columnsOf, withPadding } from '../../shared/relations.js';
import { convertIndex } from '../../shared/schema/indexes.js';
import { tableSetting } from '../../shared/schema/table-setting.js';
import { convertTable } from '../../shared/schema/table.js';
import type { Frame } from './frame.js';
import { ownTable } from './temporary-tables.js';

export function declareTable(
  name: source.Identifier,
  elements: source.TableElements,
  frame: Frame,
  context: Context,
): pg.ObjectName {
  const table = tableSetting(
    { name: targetName(`tmp_${frame.name}_${name.name.slice(1)}`), isTemporary: true },
    withPadding(columnsOf(elements, context), name.name, context),
    context,
    true,
    name,
  );
  frame.tables.set(name.name, { columns: table.columns, source: table.name });
  const created = convertTable(elements, table);
  const additions = [
    ...elements.indexes.flatMap((index) => (index.unique ? convertIndex(index, table) : [])),
    ...table.after,
  ];
  if (frame.functionTables)
    frame.functionTables.push({ variable: name, table: { ...created, span: context.span }, additions });
  else frame.opening.push(...ownTable(table.name, frame, context), created, ...additions);
  return table.name;
}

/**
 * A rollback leaves a table variable alone. The rows of one that is used after a rollback are therefore copied to a
 * variable at each write in the transaction, and put back.
 */
export function keepingTableVariables(list: pg.PlStatement[], frame: Frame): pg.PlStatement[] {
  const all = everyStatement(list);
  const isStep =
    (step: string) =>
    (each: pg.PlStatement): boolean =>
      each.kind === 'transactionStep' && each.step === step;
  const [first, last] = [all.findIndex(isStep('rollback')), all.findLastIndex(isStep('rollback'))];
  if (first < 0) return list;
  const repeated = all.find(
    (each) => each.kind === 'loop' && everyStatement([each]).some(isStep('rollback')),
  );
  const later = repeated ? all.slice(all.indexOf(repeated)) : all.slice(first);
  const earlier = repeated ? all : all.slice(0, last);
  const tables = frame.opening.flatMap((each) => (each.kind === 'createTable' ? [each.name.name] : []));
  return tables.reduce((statements, name) => {
    const writes = (each: pg.PlStatement): boolean =>
      listsOf(each).length === 0 &&
      contains<pg.Write>(each, (node) => isWrite(node) && node.table.name.name === name);
    const opened = Math.max(earlier.findIndex(isStep('begin')), 0);
    if (
      !earlier.slice(opened).some(writes) ||
      !contains<pg.Table>(later, (node) => node.kind === 'table' && node.name.name === name)
    )
      return statements;
    const kept = frame.body.temporary(`v_kept_${name.slice(`tmp_${frame.name}_`.length)}`, make.type('text'));
    const keep = make.assign(
      kept,
      make.cast(
        {
          kind: 'array',
          items: make.select([make.column('kept_row')], { from: [make.table(name, 'kept_row')] }),
        },
        'text',
      ),
    );
    const restore = make.assign(kept, make.helper('restore_rows', make.string(name), kept));
    const added = (each: pg.PlStatement): pg.PlStatement | undefined =>
      writes(each) ? keep : isStep('rollback')(each) ? restore : undefined;
    return afterEach(statements, added);
  }, list);
}

/** What reads a statement's row count stays next to it. */
function afterEach(
  list: pg.PlStatement[],
  added: (statement: pg.PlStatement) => pg.PlStatement | undefined,
): pg.PlStatement[] {
  let pending: pg.PlStatement | undefined;
  return list.flatMap((each, index) => {
    pending ??= added(each);
    const inner = mapLists(each, (statements) => afterEach(statements, added));
    if (!pending || list[index + 1]?.kind === 'getDiagnostics') return [inner];
    const both = [inner, pending];
    pending = undefined;
    return both;
  });
}
