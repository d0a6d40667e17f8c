/** `INSERT ALL` and `INSERT FIRST`: one insert for each target, all reading one common table. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, withTables, type Context } from '../../shared/context.js';
import { convertCondition, convertQuery } from '../../shared/dispatch.js';
import { asDerivedTable } from '../../shared/queries/map-columns.js';
import { insertColumns, type ConvertedWrite } from '../../shared/writes/statements.js';
import { bindTarget, storeRow } from '../../shared/writes/store.js';

import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { columnName } from '../../shared/names.js';
import { coerce } from '../../shared/types.js';
import { withSharedValues } from './sequences.js';

const ROWS = 'source_rows';

export function convertMultiInsert(given: source.MultiInsert, outer: Context): ConvertedWrite {
  const node = withSharedValues(given);
  const rows = asDerivedTable(convertQuery(node.query, outer), ROWS);
  const context = withTables(outer, [rows.table]);
  const insertsInto = (targets: source.MultiInsertTarget[], where: pg.Expression | undefined): pg.Insert[] =>
    targets.map((each) => {
      const target = bindTarget(each.table, outer);
      const { columns, names } = insertColumns(each.columns, target.table, outer);
      const own = rows.values
        .slice(0, columns.length)
        .map((value, index) => coerce(value, columns[index]?.type ?? value.type, 'store', context));
      const given = each.values && storeRow(each.values, columns, context);
      // A query has no DEFAULT, so such a column is left out.
      const isGiven = (_: unknown, index: number): boolean => each.values?.[index]?.kind !== 'default';
      const listed =
        given?.every(isGiven) === false ? columns.filter(isGiven).map(({ name }) => columnName(name)) : names;
      if (listed !== names && listed?.length === 0)
        fail(unsupportedConstruct, each, 'DEFAULT for every column, or for one that is not known');
      const values = given?.filter(isGiven) ?? (rows.table.open || own.length === 0 ? [make.STAR] : own);
      return {
        kind: 'insert',
        table: target.source,
        columns: listed,
        source: make.select(values, { from: [make.table(ROWS)], where }),
      };
    });
  const unmet: pg.Expression[] = [];
  const inserts = node.branches.flatMap(({ when, targets }) => {
    const test = when && convertCondition(when, context);
    const where = make.allOf([...(node.mode === 'first' ? unmet : []), test]);
    if (test) unmet.push(make.isNotTrue(test));
    return insertsInto(targets, where);
  });
  inserts.push(...insertsInto(node.otherwise, make.allOf(unmet)));
  const last = inserts.pop() as pg.Insert;
  const tables = [
    { name: ROWS, columns: rows.source.columnAliases, query: rows.source.query },
    ...inserts.map((query, index) => ({ name: `insert_${index + 1}`, query })),
  ];
  return { write: { ...last, with: tables }, context, table: rows.table };
}
