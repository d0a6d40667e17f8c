/** `SELECT ... INTO table`. */
import { DECIMAL, type Column } from '../../../analyze/types.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { sourceNumber } from '../../../syntax/parts.js';
import type { Context } from '../../shared/context.js';
import { convertExpression, convertQuery } from '../../shared/dispatch.js';
import { constantNumber } from '../../shared/expressions/values.js';
import { columnName, relationName } from '../../shared/names.js';
import { mapColumns } from '../../shared/queries/map-columns.js';
import { findRelation, setShape } from '../../shared/relations.js';
import { allOfKind } from '../lookups.js';
import { catchUp, identityOf, identitySequence } from '../schema/identity.js';
import { coerce, converted } from '../values/coerce.js';
import { frames } from './frame.js';

function identityCall({ value }: source.SelectItem): source.Call | undefined {
  return value.kind === 'call' && value.name[0]?.name === 'identity' ? value : undefined;
}

/** `IDENTITY(type, seed, step)` numbers the rows in the query's order. */
function numbering(call: source.Call, orderBy: source.OrderItem[]): source.Expression {
  const { span } = call;
  const one: source.Expression = sourceNumber('1', call);
  const [type, seed = one, step = one] = call.arguments.map(({ value }) => value);
  const place: source.Expression = {
    kind: 'call',
    span,
    name: [identifier('row_number')],
    arguments: [],
    over: { partitionBy: [], orderBy },
  };
  const steps: source.Expression = {
    kind: 'binary',
    span,
    operator: '*',
    left: { kind: 'binary', span, operator: '-', left: place, right: one },
    right: step,
  };
  const name = type?.kind === 'name' && type.parts[0]?.name.endsWith('int') ? type.parts[0].name : 'bigint';
  const operand: source.Expression =
    seed === one && step === one ? place : { kind: 'binary', span, operator: '+', left: seed, right: steps };
  return {
    kind: 'cast',
    span,
    form: 'cast',
    attempt: false,
    operand,
    type: { kind: 'namedType', span, qualifier: [], name, arguments: [] },
  };
}

/** For the catalogue too, which asks for the table's columns. */
export function withNumbering(node: source.Query): source.Query {
  const { body } = node;
  if (body.kind !== 'select' || !body.intoTable) return node;
  const items = body.items.map((item) => {
    const call = identityCall(item);
    return call ? { ...item, value: numbering(call, node.orderBy) } : item;
  });
  return { ...node, body: { ...body, items } };
}

/** The place of the new table's identity column, and its seed and step. A lone table hands on its own. */
function identityAmong(
  columns: Column[],
  { body }: source.Query,
  context: Context,
): { index: number; start?: string; increment?: string } | undefined {
  if (body.kind !== 'select') return undefined;
  const item = body.items.find(identityCall);
  if (item) {
    const [start, increment] =
      identityCall(item)
        ?.arguments.slice(1)
        .map(({ value }) => String(constantNumber(convertExpression(value, context)) ?? 1)) ?? [];
    return { index: columns.findIndex(({ name }) => name === item.alias?.name), start, increment };
  }
  const [table, other] = body.from;
  const inherits =
    table?.kind === 'table' &&
    !other &&
    body.groupBy.length === 0 &&
    columns.filter(({ identity }) => identity).length === 1;
  const { start, increment } = (inherits ? identityOf(table.name, context) : undefined) ?? {};
  return inherits ? { index: columns.findIndex(({ identity }) => identity), start, increment } : undefined;
}

export function selectIntoTable(
  node: source.Query,
  into: source.ObjectName,
  context: Context,
): pg.PlStatement[] {
  const result = convertQuery(node, context);
  const identity = identityAmong(result.columns, node, context);
  const columns = result.columns.map((column, index) => ({
    ...column,
    identity: index === identity?.index,
    type:
      column.type.kind === 'string'
        ? { ...column.type, caseless: !context.project.options.caseSensitive }
        : column.type,
  }));
  const relation = findRelation(into, context);
  if (relation?.query) setShape(relation, { columns, open: result.open }, context);
  const query = mapColumns(result, (value, index) => {
    const type = columns[index]?.type ?? value.type;
    const exact = coerce(value, type, 'exact', context);
    // A column keeps the scale of its expression, to which later writes are rounded.
    return value.column || (type.kind !== 'decimal' && type.kind !== 'money')
      ? exact
      : converted({ ...value, type: value.type.kind === 'null' ? value.type : DECIMAL }, type, context)
          .expression;
  });
  const name = relationName(context.project.catalog.spelled(into));
  const created: pg.CreateTable = {
    kind: 'createTable',
    name,
    persistence: into.name.name.startsWith('#') ? 'temporary' : undefined,
    columns: [],
    constraints: [],
    query,
  };
  const numbered = columns.find((column) => column.identity && column.type.kind === 'integer');
  if (!identity || !numbered || !isInsertedInto(into, context)) return [created];

  const [column, { start = '1', increment = '1' }] = [columnName(numbered.name), identity];
  const options =
    start === '1' && increment === '1'
      ? {}
      : { start, increment, ...(Number(increment) > 0 ? { minimum: start } : { maximum: start }) };
  return [
    created,
    {
      kind: 'alterTable',
      name,
      actions: [
        { kind: 'setNotNull', column, notNull: true },
        { kind: 'addIdentity', column, always: false, options },
      ],
    },
    catchUp({ table: name, column, sequence: identitySequence(name, column), start, increment }),
  ];
}

/** Only an insert can tell that a routine's own temporary table has no identity. */
function isInsertedInto({ name }: source.ObjectName, context: Context): boolean {
  if (!context.routine || !name.name.startsWith('#')) return true;
  const body = frames.get(context)?.statements;
  return (
    allOfKind(body, 'execute').length > 0 ||
    allOfKind(body, 'executeString').length > 0 ||
    [...allOfKind(body, 'insert'), ...allOfKind(body, 'merge')].some(
      ({ target }) => target.kind === 'table' && target.name.name.name === name.name,
    )
  );
}
