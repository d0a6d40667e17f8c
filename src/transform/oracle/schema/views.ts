/** Materialized views, and views of objects. */
import type { Column } from '../../../analyze/types.js';
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertQuery } from '../../shared/dispatch.js';
import { columnName } from '../../shared/names.js';
import { asDerivedTable, mapColumns } from '../../shared/queries/map-columns.js';
import { objectAttributes } from '../../shared/relations.js';
import { coerce } from '../../shared/types.js';

export function materializedView(
  node: source.CreateView,
  view: pg.CreateView,
  context: Context,
): pg.CreateView {
  const has = (...names: string[]): boolean => node.options.some(({ name }) => names.includes(name));
  if (has('on commit', 'on statement', 'next'))
    report(
      context,
      notCarriedOver,
      node,
      'refreshing the view by itself',
      'Run REFRESH MATERIALIZED VIEW from a trigger or a scheduler such as pg_cron, or make it a plain view.',
    );
  return { ...view, withNoData: has('build deferred') };
}

/** A query of whole objects as one of their attributes. Nothing for a query that gives those already. */
export function spreadObjects(result: QueryResult, attributes: Column[]): pg.Query | undefined {
  const [only, second] = result.columns;
  if (
    second ||
    only?.type.kind !== 'record' ||
    (attributes.length === 1 && attributes[0]?.type.kind === 'record')
  )
    return undefined;
  const { source: rows, values } = asDerivedTable(result, 'objects');
  return make.select(
    values.map(({ expression }) => make.field(expression, '*')),
    { from: [rows] },
  );
}

/** Its columns are the attributes of the type. The query gives them one by one, or as one object. */
export function objectView(
  node: source.CreateView,
  { type, under }: NonNullable<source.CreateView['object']>,
  view: pg.CreateView,
  context: Context,
): pg.CreateView {
  const attributes =
    objectAttributes(type, context) ??
    fail(unsupportedConstruct, type, 'a view of a type that is not in the input');
  if (under)
    report(
      context,
      notCarriedOver,
      node,
      `showing these rows in ${under.written} too`,
      'Add them to that view with UNION ALL, if its readers need them.',
    );
  const result = convertQuery(node.query, context);
  const columns = attributes.map(({ name }) => columnName(name));
  const query =
    spreadObjects(result, attributes) ??
    mapColumns(result, (value, index) =>
      coerce(value, attributes[index]?.type ?? value.type, 'exact', context),
    );
  return { ...view, columns, query };
}
