/** `CAST(MULTISET(query) AS type)` as an array of the query's rows. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertQuery } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { asDerivedTable } from '../../shared/queries/map-columns.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { fromArray } from '../code/collections/forms.js';

export function castMultiset(node: source.Cast, rows: source.Query, context: Context): Value {
  const type = resolveType(node.type, context);
  if (type.kind !== 'collection')
    return fail(unsupportedConstruct, node, 'MULTISET as a type that is no known collection');
  const { element } = type;
  const elementOf = (values: Value[]): pg.Expression => {
    const [first] = values;
    if (first && values.length === 1 && (element.kind !== 'record' || first.type.kind === 'record'))
      return coerce(first, element, 'exact', context);
    const fields = element.kind === 'record' ? element.fields : [];
    const items = values.map((value, index) =>
      coerce(value, fields[index]?.type ?? value.type, 'assign', context),
    );
    return make.cast({ kind: 'row', explicit: true, items }, targetType(element, 'signature', context));
  };
  const result = convertQuery(rows, context);
  const { query, values } = result;
  const derived = asDerivedTable(result, 'members');
  if (result.open) fail(unsupportedConstruct, rows, 'MULTISET of columns that are not known');
  const items =
    values && query.body.kind === 'select' && !query.body.distinct && !query.orderBy?.length
      ? { ...query, body: { ...query.body, items: [{ value: elementOf(values) }] } }
      : make.select([elementOf(derived.values)], { from: [derived.source] });
  return typed(fromArray({ kind: 'array', items }, type), type);
}
