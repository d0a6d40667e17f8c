/** The rows of object tables and views, and references to them. */
import type { Relation } from '../../../analyze/link/catalog.js';
import { primaryKeyOf } from '../../../analyze/link/table-history.js';
import { findTable, freshAlias, type BoundTable } from '../../../analyze/scope.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { objectTypeName } from '../../../syntax/parts.js';
import { fail, type Context, type Located } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { columnValue } from '../../shared/expressions/columns.js';
import { typed } from '../../shared/expressions/values.js';
import { asObjectName, relationName } from '../../shared/names.js';
import { findRelation, shapeOf } from '../../shared/relations.js';
import { resolveType } from '../../shared/types.js';
import { toText } from '../values/coerce.js';
import { referenceTo, targetType } from '../values/types.js';

const KEY_ADVICE = 'Give the object table a primary key, or join on the key columns.';

function keyOf({ node, keys }: Relation, at: Located): string[] {
  const key = node.kind === 'createView' ? node.object?.key.map(({ name }) => name) : primaryKeyOf(keys);
  return key?.length ? key : fail(noCounterpart, at, 'a REF to a row without a key', KEY_ADVICE);
}

/** A reference is the text of its row's key. */
function reference(relation: Relation, key: Value[]): Value {
  const text = key
    .map(toText)
    .reduce((left, right) => make.binary(make.binary(left, '||', make.string('/')), '||', right));
  return typed(text, referenceTo(objectTypeName(relation)?.name.name ?? ''));
}

function referenceToRow(table: BoundTable, at: Located): Value {
  const { relation, columns } = table;
  if (!relation) return fail(unsupportedConstruct, at, 'a REF to a table that is not in the input');
  const key = keyOf(relation, at).flatMap((name) => columns.filter((column) => column.name === name));
  return reference(
    relation,
    key.map((column) => columnValue(table, column, true)),
  );
}

function objectOf(table: BoundTable, context: Context): Value {
  const [only, second] = table.columns;
  const name = table.relation && objectTypeName(table.relation);
  if (only?.name === 'column_value' && !second) return columnValue(table, only, true);
  const row: pg.Expression = { kind: 'row', explicit: true, items: [{ kind: 'star', table: table.alias }] };
  if (!name) return typed(row, { kind: 'record', fields: table.columns });
  const type = resolveType(
    {
      kind: 'namedType',
      span: name.span,
      qualifier: name.schema ? [name.schema] : [],
      name: name.name.name,
      arguments: [],
    },
    context,
  );
  return typed(make.cast(row, targetType(type, 'signature')), type);
}

function qualifier({ node }: BuiltinCall): source.Identifier[] {
  const value = node.arguments[0]?.value;
  return value?.kind === 'name' ? value.parts : [];
}

function namedTable(call: BuiltinCall): BoundTable {
  const found = findTable(
    call.context.scope,
    qualifier(call).map(({ name }) => name),
  );
  return found?.table ?? fail(unsupportedConstruct, call.node, 'VALUE or REF of something that is no table');
}

export function dereferenced(value: Value, context: Context): Value {
  const { type } = value;
  const [name, second] =
    context.project.oracle.objectHolders.get((type.kind === 'string' && type.refersTo) || '') ?? [];
  const relation =
    name && !second ? findRelation({ span: context.span, name: identifier(name) }, context) : undefined;
  if (!relation)
    return fail(
      noCounterpart,
      value,
      'DEREF of a type that is not in exactly one table or view',
      'Join the table on its key.',
    );
  const alias = freshAlias(context.scope, 'referenced');
  const table = { ...shapeOf(relation, context), name: alias, alias, relation };
  const object = objectOf(table, context);
  const where = make.binary(referenceToRow(table, value).expression, '=', qualified(value, context));
  return typed(
    make.subquery(
      make.select([object.expression], { from: [make.table(relationName(relation), alias)], where }),
    ),
    object.type,
  );
}

/** Inside the subquery, a bare column could mean one of the referenced row. */
function qualified({ expression, column }: Value, { scope }: Context): pg.Expression {
  const table = column && scope?.tables.find(({ columns }) => columns.includes(column));
  return table ? columnValue(table, column, true).expression : expression;
}

function makeReference(call: BuiltinCall): Value {
  const name = asObjectName(qualifier(call), call.node);
  const relation =
    (name && findRelation(name, call.context)) ??
    fail(unsupportedConstruct, call.node, 'a REF to a table that is not in the input');
  return reference(
    relation,
    call.node.arguments.slice(1).map((_, index) => call.argument(index + 1)),
  );
}

export const OBJECT_BUILTINS: BuiltinTable = {
  value: {
    arity: [1, 1],
    becomes: 'the row, as its type',
    convert: (call) => objectOf(namedTable(call), call.context),
  },
  ref: {
    arity: [1, 1],
    becomes: "the text of the row's key",
    convert: (call) => referenceToRow(namedTable(call), call.node),
  },
  make_ref: { arity: [2, Infinity], becomes: "the text of the row's key", convert: makeReference },
  deref: {
    arity: [1, 1],
    becomes: 'a subquery',
    convert: (call) => dereferenced(call.argument(0), call.context),
  },
  reftohex: { advice: "A REF is the text of its row's key. Use that text." },
};
