/** `INSERT`, `UPDATE`, `DELETE` and `MERGE`, as far as both dialects have them. */
import type { BoundTable } from '../../../analyze/scope.js';
import type { Column } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, withTables, type Context } from '../context.js';
import { convertCondition, convertExpression, convertSource } from '../dispatch.js';
import { columnName } from '../names.js';
import { bindTarget, convertSetClause, storeRow, targetColumn } from './store.js';

export interface ConvertedWrite {
  write: pg.Write;
  /** With the written table, and any that it is joined to, in scope. */
  context: Context;
  table: BoundTable;
}

/** The columns that an insert fills, and their names where the output must list them. */
export function insertColumns(
  listed: source.Identifier[] | undefined,
  table: BoundTable,
  context: Context,
): { columns: Column[]; names?: string[] } {
  const isGiven = (column: Column): boolean =>
    !column.generated &&
    !column.hidden &&
    !(column.identity && context.project.dialect.traits.insertSkipsIdentity);
  const columns = listed?.map((name) => targetColumn(table, name, context)) ?? table.columns.filter(isGiven);
  return {
    columns,
    names:
      listed || columns.length < table.columns.length
        ? columns.map(({ name }) => columnName(name))
        : undefined,
  };
}

export function filteredWrite(
  node: source.Update | source.Delete,
  target: pg.Table,
  table: BoundTable,
  context: Context,
  clauses: Pick<pg.Update, 'from' | 'where'>,
): pg.Update | pg.Delete {
  if (node.kind === 'delete') return { kind: 'delete', table: target, ...clauses };
  return {
    kind: 'update',
    table: target,
    set: node.set.map((clause) => convertSetClause(clause, table, context)),
    ...clauses,
  };
}

export function convertMerge(node: source.Merge, outer: Context): ConvertedWrite & { write: pg.Merge } {
  const target = bindTarget(node.target, outer);
  const using = convertSource(node.source, withTables(outer, []));
  const context = withTables(outer, [target.table, ...using.tables]);
  const clauses = node.clauses.flatMap(({ when, condition: test, action, comments }): pg.MergeClause[] => {
    const bySource = when === 'not matched by source';
    const inner = when === 'matched' ? context : withTables(outer, bySource ? [target.table] : using.tables);
    const clause = {
      matched: when === 'matched',
      bySource,
      condition: test && convertCondition(test, inner),
      comments,
    };
    if (action.kind === 'mergeDelete') return [{ ...clause, action }];
    if (action.kind === 'mergeInsert') {
      const { columns, names } = insertColumns(action.columns, target.table, inner);
      return [
        {
          ...clause,
          action: {
            kind: 'mergeInsert',
            columns: action.values && names,
            values: action.values && storeRow(action.values, columns, inner),
          },
        },
      ];
    }
    const update: pg.MergeClause = {
      ...clause,
      action: {
        kind: 'mergeUpdate',
        set: action.set.map((each) => convertSetClause(each, target.table, inner)),
      },
    };
    if (!action.deleteWhere) return [update];
    const deleted = make.allOf([
      clause.condition,
      convertCondition(action.deleteWhere, afterUpdate(action.set, target.table, inner)),
    ]);
    return [{ matched: true, condition: deleted, action: { kind: 'mergeDelete' } }, update];
  });
  if (target.table.relation?.kind === 'view')
    fail(noCounterpart, node, 'MERGE into a view', 'Merge into the table under it.');
  return {
    write: {
      kind: 'merge',
      table: target.source,
      source: using.source,
      on: convertCondition(node.on, context),
      clauses,
    },
    context,
    table: target.table,
  };
}

/** Oracle's `DELETE WHERE` sees the row as the update leaves it. */
function afterUpdate(set: source.SetClause[], table: BoundTable, context: Context): Context {
  const override: Context['override'] = (node) => {
    if (node.kind !== 'name' || (node.parts.length > 1 && node.parts.at(-2)?.name !== table.name))
      return undefined;
    const clause = set.find(({ columns }) => columns[0]?.at(-1)?.name === node.parts.at(-1)?.name);
    return clause && convertExpression(clause.value, context);
  };
  return { ...context, override };
}
