/** `JSON_TABLE`, which PostgreSQL 15 lacks, as a lateral subquery; and `XMLTABLE`. */
import { freshAlias, type Shape } from '../../../analyze/scope.js';
import { BIGINT, INTEGER, TEXT, type Column, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { fail, type Context } from '../../shared/context.js';
import type { BoundSource, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { BuiltinCall } from '../../shared/expressions/builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { columnName, targetName } from '../../shared/names.js';
import { bindFunction } from '../../shared/queries/from.js';
import { selectItem } from '../../shared/queries/map-columns.js';
import { resolveType } from '../../shared/types.js';
import { existsAt, jsonPath, partAt, scalarAt, searchOf } from '../builtins/json-paths.js';
import { says } from '../builtins/json.js';
import { DEFAULT_PREFIX, plainPath, queryPath } from '../builtins/xml.js';
import { coerce, nonEmpty, toText } from '../values/coerce.js';
import { targetType } from '../values/types.js';

interface Rows {
  source: pg.TableSource;
  columns: { name: source.Identifier; value: Value }[];
}

function has({ modifiers }: source.PathColumn, word: string): boolean {
  return modifiers?.includes(word) ?? false;
}

function typeOf({ type }: source.PathColumn, context: Context): SqlType {
  const isOmitted = !type || (type.kind === 'namedType' && type.name === 'format');
  return isOmitted ? TEXT : resolveType(type, context);
}

/** What the table says `ON ERROR` and `ON EMPTY` holds for each column that does not say so itself. */
function withTableDefaults(column: source.PathColumn, table: source.Call): source.PathColumn {
  if (column.nested)
    return { ...column, nested: column.nested.map((each) => withTableDefaults(each, table)) };
  const inherits = (event: string): boolean => !says(column, `on ${event}`);
  const inherited = ['error', 'empty'].filter(inherits).flatMap((event) => {
    const handling = says(table, `error on ${event}`) ? 'error' : 'null';
    return says(table, `on ${event}`) ? [handling, 'on', event] : [];
  });
  return {
    ...column,
    modifiers: [...(column.modifiers ?? []), ...inherited],
    onError: inherits('error') ? table.onError : column.onError,
    onEmpty: inherits('empty') ? table.onEmpty : column.onEmpty,
  };
}

function jsonColumn(column: source.PathColumn, alias: string, context: Context): Value {
  if (has(column, 'ordinality')) return typed(make.column('place', alias), BIGINT);
  const type = typeOf(column, context);
  const search = [
    make.column('item', alias),
    jsonPath(column.path ?? `$.${JSON.stringify(column.name.written)}`, column),
  ];
  if (has(column, 'json') || type.kind === 'json') return partAt(search, column);
  if (!has(column, 'exists')) return scalarAt(search, type, column, context);
  return typed(
    make.cast(existsAt(search, column), type.kind === 'string' ? 'text' : 'integer'),
    type.kind === 'string' ? TEXT : INTEGER,
  );
}

/** A nested path is an outer join. Of several, each gives its own rows, in which the others' columns are NULL. */
function jsonRows(
  search: pg.Expression[],
  columns: source.PathColumn[],
  aliases: string[],
  context: Context,
): Rows {
  const alias = freshAlias(context.scope, `level_${aliases.length + 1}`);
  aliases.push(alias);
  const own: pg.TableSource = {
    kind: 'tableFunction',
    call: make.call('jsonb_path_query', ...search),
    ordinality: true,
    alias,
    columns: [{ name: 'item' }, { name: 'place' }],
  };
  const nested: pg.TableSource[] = [];
  const values = columns.flatMap((column) => {
    if (!column.nested) {
      const value = jsonColumn(column, alias, context);
      // The row that an outer join adds has NULL, and no default.
      const hasDefault = has(column, 'on') || has(column, 'exists');
      const isReal = make.isNull(make.column('place', alias), true);
      return [
        {
          name: column.name,
          value: hasDefault ? typed(make.choose(isReal, value.expression), value.type) : value,
        },
      ];
    }
    const inner = jsonRows(
      [make.column('item', alias), jsonPath(column.path ?? '$', column)],
      column.nested,
      aliases,
      context,
    );
    nested.push(inner.source);
    return inner.columns;
  });
  if (nested.length === 0) return { source: own, columns: values };
  const right = nested.reduce((left, next) => ({
    kind: 'join',
    type: 'full',
    left,
    right: next,
    on: make.FALSE,
  }));
  return { source: { kind: 'join', type: 'left', left: own, right }, columns: values };
}

function xmlRows(call: source.Call, columns: source.PathColumn[], context: Context): Rows {
  const [first] = call.arguments;
  const declared =
    first?.value.kind === 'call' && first.value.name[0]?.name === 'xmlnamespaces'
      ? first.value.arguments
      : undefined;
  const [path, ...passed] = call.arguments.slice(declared ? 1 : 0);
  const [document] = passed;
  if (!path || !document) return fail(unsupportedConstruct, call, 'XMLTABLE with COLUMNS and no document');
  const namespaces = (declared ?? []).map(({ value, alias }) => ({
    uri: constantText(convertExpression(value, context)) ?? '',
    prefix: alias?.written ?? DEFAULT_PREFIX,
  }));
  const hasDefault = namespaces.some(({ prefix }) => prefix === DEFAULT_PREFIX);
  const alias = freshAlias(context.scope, 'nodes');
  // Text is read first, since an empty element is NULL in Oracle and no number in PostgreSQL.
  const read = columns.map((column) => {
    const name = columnName(column.name.name);
    if (has(column, 'ordinality'))
      return { definition: { name }, value: typed(make.column(name, alias), BIGINT) };
    const type = typeOf(column, context);
    const written =
      column.path ?? (column.name.quoted ? column.name.written : column.name.written.toUpperCase());
    // Oracle takes a column's path from the row's node even where it starts at the root.
    const relative = written.replace(/^\/(?=\/)/, './').replace(/^\/(?!\/)/, 'self::');
    const isXml = type.kind === 'xml';
    const found = isXml
      ? make.column(name, alias)
      : make.cast(nonEmpty(make.column(name, alias)), targetType(type, 'variable'));
    const fallback = column.onEmpty && coerce(convertExpression(column.onEmpty, context), type, 'operand');
    return {
      definition: {
        name,
        type: make.type(isXml ? 'xml' : 'text'),
        path: plainPath(relative, hasDefault, column),
      },
      value: typed(fallback ? make.call('coalesce', found, fallback) : found, type),
    };
  });
  const search = queryPath(convertExpression(path.value, context), passed, hasDefault, context);
  const { expression, column } = convertExpression(document.value, context);
  // PostgreSQL searches only a document, so what may be several nodes is given a root.
  const mayBeFragment = column
    ? !column.declared
    : expression.kind === 'call' && expression.name.name === 'xml_extract';
  const rooted =
    mayBeFragment && search.kind === 'string' && /^[\w/*][^|(]*$/.test(search.value.replace(/\[.*?\]/g, ''))
      ? make.string(`/fragment${search.value.startsWith('/') ? '' : '/'}${search.value}`)
      : undefined;
  return {
    source: {
      kind: 'xmlTable',
      namespaces,
      path: rooted ?? search,
      document: rooted
        ? { kind: 'xmlElement', name: 'fragment', attributes: [], content: [expression] }
        : expression,
      columns: read.map(({ definition }) => definition),
      alias,
    },
    columns: columns.map(({ name }, index) => ({
      name,
      value: read[index]?.value ?? typed(make.NULL, TEXT),
    })),
  };
}

export function pathTable(node: source.TableFunction, context: Context): BoundSource | undefined {
  const { value: call, span } = node;
  if (call.kind !== 'call') return undefined;
  const name = call.name[0]?.name ?? '';
  const [sequence, second] = call.arguments;
  if (name === 'xmltable' && sequence && !second && !node.columns) {
    const items = make.helper('xquery_items', toText(convertExpression(sequence.value, context)));
    const shape: Shape = {
      columns: [{ name: 'column_value', written: 'COLUMN_VALUE', type: { kind: 'xml' } }],
    };
    return bindFunction(node, items, shape, 'items', context, true);
  }
  const type: source.TypeName = { kind: 'namedType', span, qualifier: [], name: 'xmltype', arguments: [] };
  const columns =
    node.columns ??
    (name === 'xmltable' ? [{ span, name: identifier('column_value'), type, path: '.' }] : undefined);
  if (!columns) return undefined;
  const rows =
    name === 'xmltable'
      ? xmlRows(call, columns, context)
      : jsonRows(
          searchOf(new BuiltinCall(call, context)),
          columns.map((column) => withTableDefaults(column, call)),
          [],
          context,
        );
  const always = make.derivedTable(make.select([make.number(1)]), 'always');
  const from: pg.TableSource = node.outer
    ? { kind: 'join', type: 'left', left: always, right: rows.source }
    : rows.source;
  const items = rows.columns.map(({ name: column, value }) => selectItem(value.expression, column.name));
  const alias = node.alias ? targetName(node.alias.name) : freshAlias(context.scope, 'found');
  const shown = rows.columns.map(({ name: column, value }): Column => ({
    name: column.name,
    written: column.written,
    type: value.type,
  }));
  return {
    source: {
      ...make.derivedTable(make.query({ kind: 'select', items, from: [from] }), alias),
      lateral: true,
    },
    tables: [{ name: node.alias?.name ?? alias, alias, columns: shown }],
  };
}
