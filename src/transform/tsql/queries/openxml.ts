/** `OPENXML`, as `XMLTABLE` over the document that its handle stands for. */

import { freshAlias } from '../../../analyze/scope.js';
import { INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { BoundSource } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { columnName } from '../../shared/names.js';
import { selectItem } from '../../shared/queries/map-columns.js';
import { resolveType } from '../../shared/types.js';
import { coerce, converted } from '../values/coerce.js';

/** The prefixes were bound when the document was prepared, so here a step matches by its local name. */
function withLocalNames(path: string): string {
  return path.replace(/"[^"]*"|'[^']*'|[\w.-]+:(?!:)([\w.-]+)/g, (whole, name?: string) =>
    name ? `*[local-name()="${name}"]` : whole,
  );
}

function columnsOfRows(
  node: source.TableFunction,
  context: Context,
): { written: string; type: SqlType; path?: string }[] {
  if (node.columns?.length)
    return node.columns.map(({ name, type, path }) => ({
      written: name.written,
      type: type ? resolveType(type, context) : TEXT,
      path,
    }));
  return fail(noCounterpart, node, 'OPENXML without a list of columns', 'List the columns after WITH.');
}

export function openXml(node: source.TableFunction, call: source.Call, context: Context): BoundSource {
  const [handle, rows, flags] = call.arguments.map(({ value }) => convertExpression(value, context));
  const mapping = flags ? constantNumber(flags) : 0;
  if (!handle || !rows || mapping === undefined)
    return fail(unsupportedConstruct, node, 'OPENXML whose flags are no constant');
  const listed = columnsOfRows(node, context);
  if (listed.some(({ path }) => path?.includes('@mp:')))
    fail(
      noCounterpart,
      node,
      'the metaproperties of OPENXML',
      'Use XMLTABLE, with FOR ORDINALITY for a number of each row.',
    );
  const usual = (name: string): string =>
    mapping & 2 ? (mapping & 1 ? `@${name}|${name}` : name) : `@${name}`;
  const cells = listed.map(({ written, type, path }) => {
    const name = written.toLowerCase();
    const held = typed(make.column(columnName(name)), type.kind === 'xml' ? type : TEXT);
    return {
      name,
      written,
      path: `(${withLocalNames(path ?? usual(written))})[1]`,
      ...converted(held, type, context),
    };
  });
  const rowPath = coerce(rows, TEXT, 'operand', context);
  const nodes: pg.XmlTable = {
    kind: 'xmlTable',
    path: rowPath.kind === 'string' ? make.string(withLocalNames(rowPath.value)) : rowPath,
    document: make.helper('prepared_xml', coerce(handle, INTEGER, 'argument', context)),
    columns: cells.map(({ name, type, path }) => ({
      name: columnName(name),
      type: make.type(type.kind === 'xml' ? 'xml' : 'text'),
      path,
    })),
    alias: 'nodes',
  };
  const query = make.query({
    kind: 'select',
    items: cells.map(({ expression, name }) => selectItem(expression, name)),
    from: [nodes],
  });
  const alias = node.alias?.name ?? freshAlias(context.scope, 'openxml');
  return {
    source: make.derivedTable(query, alias),
    tables: [
      { name: alias, alias, columns: cells.map(({ name, written, type }) => ({ name, written, type })) },
    ],
  };
}
