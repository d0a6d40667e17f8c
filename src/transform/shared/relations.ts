import type { Relation } from '../../analyze/link/catalog.js';
import {
  constraintsOf,
  indexedColumns,
  keysIgnoringRepeats,
  primaryKeyOf,
} from '../../analyze/link/table-history.js';
import { renamedColumns, type Shape } from '../../analyze/scope.js';
import { BIGINT, UNKNOWN, type Column, type SqlType } from '../../analyze/types.js';
import type * as source from '../../syntax/index.js';
import { lastName } from '../../syntax/names.js';
import { contains } from '../../syntax/walk.js';
import { withCollation } from './collations.js';
import { attempt, contextAt, perProject, type Context } from './context.js';
import { convertExpression, convertQuery } from './dispatch.js';
import { resolveType } from './types.js';

export const UNKNOWN_SHAPE: Shape = { columns: [], open: true };

/** By a relation, and by the query of a `SELECT ... INTO` that has been converted. */
const shapes = perProject(() => new Map<Relation | source.Query, Shape>());

export function findRelation(name: source.ObjectName, context: Context): Relation | undefined {
  return context.project.catalog.find(['table', 'view'], name, context);
}

export function shapeOf(relation: Relation, context: Context): Shape {
  const known = shapes(context.project);
  let shape = known.get(relation);
  if (!shape) {
    // A view that refers to itself finds this.
    known.set(relation, UNKNOWN_SHAPE);
    const viewpoint = { span: relation.node.span, schema: relation.schema, routine: relation.owner };
    shape = describe(relation, { ...contextAt(context.project, viewpoint), silent: true });
    known.set(relation, shape);
  }
  return shape;
}

/** Records the columns that `SELECT ... INTO` really gave, which may rest on variables that only its routine knows. */
export function setShape(relation: Relation, shape: Shape, context: Context): void {
  const known = shapes(context.project);
  if (relation.query) known.set(relation.query, shape);
  known.delete(relation);
}

function describe(relation: Relation, context: Context): Shape {
  const inherited = inheritedShape(relation, context);
  const kept = inherited.columns.filter(({ name }) => !relation.droppedColumns?.includes(name));
  const columns = describeColumns(relation.columns, relation.keys, context, kept);
  return { columns: withPadding(columns, relation.name, context), open: inherited.open };
}

export function withPadding(columns: Column[], table: string, { project }: Context): Column[] {
  return columns.map((column) =>
    column.type.kind === 'string' &&
    !column.type.fixed &&
    project.tsql.paddedColumns.has(`${table}.${column.name}`)
      ? { ...column, type: { ...column.type, padded: true } }
      : column,
  );
}

const CLOCKS = [
  'getdate',
  'getutcdate',
  'sysdatetime',
  'sysutcdatetime',
  'sysdatetimeoffset',
  'current_timestamp',
];

/** Whether a computed column may have another value when it is read than when its row was written. */
function goesStale({ computed }: source.ColumnDefinition, { project }: Context): boolean {
  return (
    project.dialect.traits.computesWhenRead &&
    computed?.persisted === false &&
    contains<source.Expression>(
      computed.value,
      (node) =>
        CLOCKS.includes(lastName(node) ?? '') ||
        (node.kind === 'call' &&
          node.name.length > 1 &&
          project.catalog.named(['function'], lastName(node) ?? '').length > 0),
    )
  );
}

/** The columns that come from a query or an object type. */
function inheritedShape({ node, query, queryColumns }: Relation, context: Context): Shape {
  const type =
    node.kind === 'createTable' ? node.ofType : node.kind === 'createView' ? node.object?.type : undefined;
  if (type) {
    const columns = objectAttributes(type, context);
    return columns ? { columns } : UNKNOWN_SHAPE;
  }
  if (query) {
    const result = shapes(context.project).get(query) ?? attempt(() => convertQuery(query, context));
    return renamedColumns(result ?? UNKNOWN_SHAPE, queryColumns);
  }
  return { columns: [] };
}

/** The attributes of an Oracle object type, if the input defines it. */
export function objectAttributes(
  { span, schema, name }: source.ObjectName,
  context: Context,
): Column[] | undefined {
  const typeName = { span, qualifier: schema ? [schema] : [], name: name.name, arguments: [] };
  const type = resolveType({ kind: 'namedType', ...typeName }, context);
  return type.kind === 'record' ? type.fields : undefined;
}

/** The columns of a table variable or a table type. */
export function columnsOf(table: source.TableElements, context: Context, others: Column[] = []): Column[] {
  return describeColumns(
    table.columns,
    { constraints: constraintsOf(table), indexes: table.indexes },
    context,
    others,
  );
}

/** An identity is an integer in PostgreSQL, and a `numeric` column cannot refer to one. */
function asKey(
  column: source.ColumnDefinition,
  type: SqlType,
  keys: Relation['keys'],
  context: Context,
): SqlType {
  if ((type.kind !== 'decimal' || type.scale) && (column.type ?? column.computed)) return type;
  if (column.identity) return BIGINT;
  for (const { rule } of keys.constraints) {
    const place =
      rule.kind === 'foreignKey' ? rule.columns.findIndex(({ name }) => name === column.name.name) : -1;
    const parent = rule.kind === 'foreignKey' && place >= 0 ? findRelation(rule.table, context) : undefined;
    if (!parent || rule.kind !== 'foreignKey') continue;
    const name = rule.referenced?.[place]?.name ?? primaryKeyOf(parent.keys)?.[place];
    const isIdentity = parent.columns.some((each) => each.name.name === name && each.identity);
    const declared = parent.columns.find((each) => each.name.name === name)?.type;
    const referenced =
      shapeOf(parent, context).columns.find((each) => each.name === name)?.type ??
      (declared && resolveType(declared, context));
    if (isIdentity || referenced?.kind === 'integer') return BIGINT;
    // In Oracle, a column with no type takes that of the column it refers to.
    if (!column.type && referenced) return referenced;
  }
  return type;
}

function describeColumns(
  definitions: source.ColumnDefinition[],
  keys: Relation['keys'],
  context: Context,
  inherited: Column[],
): Column[] {
  const indexed = indexedColumns(keys);
  const primaryKey = primaryKeyOf(keys) ?? [];
  const skipping = keysIgnoringRepeats(keys);
  const own = definitions.filter(({ name }) => !inherited.some((column) => column.name === name.name));
  const declared = own.map((definition): Column => {
    const { name, written, quoted } = definition.name;
    const type = asKey(
      definition,
      definition.type ? resolveType(definition.type, context) : UNKNOWN,
      keys,
      context,
    );
    return {
      name,
      written,
      quoted,
      type: withCollation(type, definition.collation),
      declared: definition.type,
      notNull:
        definition.nullable === false || primaryKey.includes(name) || definition.identity !== undefined,
      indexed: indexed.has(name),
      identity: definition.identity !== undefined,
      hidden: definition.options.some((option) => option.name === 'hidden' || option.name === 'invisible'),
      computed: goesStale(definition, context) && !indexed.has(name) ? definition.computed?.value : undefined,
      skipsRepeatsOf: skipping.find((key) => key.includes(name)),
      generated: definition.computed !== undefined || (type.kind === 'binary' && type.rowVersion),
    };
  });
  const columns = [...inherited, ...declared];
  const scope = { tables: [{ name: '', alias: '', columns }] };
  own.forEach(({ computed, type }, index) => {
    const column = declared[index];
    if (!computed || type || !column) return;
    const value = attempt(() => convertExpression(computed.value, { ...context, scope, silent: true }));
    column.type = value?.type ?? UNKNOWN;
  });
  return columns;
}
