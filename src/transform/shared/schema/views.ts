/** `CREATE VIEW` and `ALTER VIEW`. */
import { INTEGER } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { type Context } from '../context.js';
import { convertQuery } from '../dispatch.js';
import { columnName, relationName } from '../names.js';
import { mapColumns } from '../queries/map-columns.js';
import { coerce } from '../types.js';

export function convertView(node: source.CreateView, outer: Context): pg.PlStatement[] {
  const { catalog } = outer.project;
  const spelled = catalog.spelled(node.name);
  const context = { ...outer, schema: spelled.schema, body: undefined, isStored: true };
  const result = convertQuery(node.query, context);
  const has = (option: string): boolean => node.options.some(({ name }) => name === option);

  const query = mapColumns(result, (value) =>
    value.type.kind === 'null' ? coerce(value, INTEGER, 'exact', context) : value.expression,
  );
  const name = relationName(spelled);
  const view: pg.CreateView = {
    kind: 'createView',
    name,
    materialized: node.materialized,
    columns: node.columns?.map((each) => columnName(each.name)),
    query: has('read only') ? withoutWrites(query) : query,
    checkOption: has('check option'),
  };
  const isRedefined = node.mode !== 'create' && catalog.history(['view'], spelled)[0]?.node !== node;
  return isRedefined
    ? [{ kind: 'drop', object: 'view', targets: [{ name }], ifExists: true }, view]
    : [{ ...view, replace: node.mode !== 'create' && !node.materialized }];
}

/** PostgreSQL writes only through a view of one table. An empty row beside that costs nothing. */
function withoutWrites(query: pg.Query): pg.Query {
  const { body } = query;
  if (
    body.kind !== 'select' ||
    body.from?.length !== 1 ||
    body.from[0]?.kind !== 'table' ||
    body.groupBy?.length
  )
    return query;
  return {
    ...query,
    body: { ...body, from: [...body.from, make.derivedTable(make.select([]), 'read_only')] },
  };
}
