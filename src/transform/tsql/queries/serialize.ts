/** `FOR XML` and `FOR JSON`: a query's rows as one document. */
import type { BoundTable } from '../../../analyze/scope.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { firstSelect } from '../../../syntax/parts.js';
import { walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertFrom } from '../../shared/queries/from.js';
import { asDerivedTable } from '../../shared/queries/map-columns.js';
import { convertSelectList } from '../../shared/queries/select.js';
import type { Cell, Level } from './document-cells.js';
import { asJson } from './for-json.js';
import { asXml } from './for-xml.js';
import { tableOf } from './members.js';

export function serialized(
  result: QueryResult,
  query: source.Query,
  node: source.Serialization,
  context: Context,
): QueryResult {
  if (result.open || node.mode === 'explicit')
    fail(
      noCounterpart,
      node,
      result.open ? `FOR ${node.format.toUpperCase()} of columns that are not known` : 'FOR XML EXPLICIT',
      'Build the document with xmlelement and xmlagg, or json_build_object and json_agg.',
    );
  const derived = asDerivedTable(result, 'serialized');
  const cells = derived.values.map((value, index) => ({ name: result.columns[index]?.written ?? '', value }));
  const levels =
    node.mode === 'auto' ? levelsOf(cells, query, context) : [{ name: node.rowName ?? 'row', cells }];
  const document =
    node.format === 'xml' ? asXml(levels, node, query.xmlNamespaces ?? []) : asJson(levels, node);
  return {
    query: make.select([document.expression], { from: [derived.source] }),
    columns: [{ name: '', written: '', type: document.type }],
  };
}

/** Each table is a level, in the order in which the select list first uses it. A computed value joins the deepest so far. */
function levelsOf(cells: Cell[], query: source.Query, context: Context): Level[] {
  const select = firstSelect(query);
  const bound = convertFrom(select?.from ?? [], { ...context, silent: true }).context;
  const written = new Map<string, string>();
  walk<source.TableSource | source.Query>(select?.from, (each) => {
    if (each.kind === 'table')
      written.set(
        each.name.name.name,
        [each.name.schema, each.name.name].flatMap((part) => part?.written ?? []).join('.'),
      );
    if ('alias' in each && each.alias) written.set(each.alias.name, each.alias.written);
    return each.kind !== 'query';
  });
  const tables = bound.scope?.tables ?? [];
  const levels = new Map<BoundTable | undefined, Level>();
  const owners = convertSelectList(select?.items ?? [], bound).outputs.map(({ value }) =>
    tableOf(value, tables),
  );
  cells.forEach((cell, index) => {
    const table = owners[index] ?? [...levels.keys()].at(-1) ?? owners.find(Boolean) ?? tables[0];
    const level = levels.get(table) ?? { name: written.get(table?.name ?? '') ?? 'row', cells: [] };
    levels.set(table, level);
    level.cells.push(cell);
  });
  return [...levels.values()];
}
