/** `INSERT`, `UPDATE` and `DELETE` on a table variable that is held in an array. */
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { contains } from '../../../../syntax/walk.js';
import { withFields, type RowType } from './row-type.js';

/** What `WITH ORDINALITY` calls the place of a row in the array. */
export const PLACE = 'ordinality';

/** A table variable, and the variables that stand for it. */
export interface ArrayTable {
  table: pg.CreateTable;
  type: RowType;
  array: pg.Expression;
  /** A further variable for it, such as its `row`, which is declared when it is first asked for. */
  variable: (purpose: string, type: pg.Type, value?: pg.Expression) => pg.Expression;
}

type Values = Map<string, pg.Expression>;
type Countable = { statements: pg.PlStatement[]; count: pg.Expression };

const INTEGER = make.type('integer');

function plus(variable: pg.Expression, step: string | number = 1): pg.Assign {
  return make.assign(variable, make.binary(variable, '+', make.number(step)));
}

/** The last value that the identity column was given. */
export function lastIdentity({
  table,
  variable,
}: ArrayTable): { last: pg.Expression; step: string } | undefined {
  const { start = '1', increment = '1' } =
    table.columns.find((column) => column.identity)?.identity?.options ?? {};
  if (!table.columns.some((column) => column.identity)) return undefined;
  return {
    last: variable('identity', make.type('bigint'), make.number(String(BigInt(start) - BigInt(increment)))),
    step: increment,
  };
}

function isDefault(value: pg.Expression): boolean {
  return value.kind === 'keyword' && value.word === 'default';
}

function rowOf(held: ArrayTable, given: Values): pg.Expression {
  const valueOf = (name: string): pg.Expression => {
    const column = held.table.columns.find((each) => each.name === name);
    if (column?.generated)
      return withFields(column.generated, (other) =>
        make.cast(valueOf(other), held.table.columns.find((each) => each.name === other)?.type ?? 'text'),
      );
    return given.get(name) ?? (column?.identity && lastIdentity(held)?.last) ?? column?.default ?? make.NULL;
  };
  return make.cast(
    { kind: 'row', explicit: true, items: held.table.columns.map(({ name }) => valueOf(name)) },
    held.type.checked,
  );
}

function fieldsOf({ variable, type }: ArrayTable, names: string[]): Values {
  return new Map(names.map((name) => [name, make.field(variable('row', type.fields), name)]));
}

/** In this form PostgreSQL adds to the array in place, and does not copy it. */
function appending(held: ArrayTable, given: Values): pg.PlStatement[] {
  const identity = lastIdentity(held);
  const row = rowOf(held, given);
  return [
    ...(identity ? [plus(identity.last, identity.step)] : []),
    make.assign(held.array, make.call('array_append', held.array, row)),
  ];
}

function inserting(node: pg.Insert, held: ArrayTable, counter?: pg.Expression): Countable {
  const names = node.columns ?? held.table.columns.map(({ name }) => name);
  const { body = { kind: 'values', rows: [[]] } } = node.source ?? {};
  const readsItself = contains<pg.Expression>(body, (each) => each === held.array);
  if (
    body.kind === 'values' &&
    !node.with &&
    !node.source?.with &&
    !node.source?.limit &&
    !(readsItself && body.rows.length > 1)
  ) {
    const statements = body.rows.flatMap((row) => {
      const given: Values = new Map(
        row.flatMap((value, index) => (isDefault(value) ? [] : [[names[index] ?? '', value]])),
      );
      // A query in the assignment would have the array copied, and a computed column would repeat a value.
      if (
        !contains(row, ({ kind }) => kind === 'query') &&
        !held.table.columns.some(({ generated }) => generated)
      )
        return appending(held, given);
      const fields = fieldsOf(held, [...given.keys()]);
      return [
        ...Array.from(fields, ([name, field]) => make.assign(field, given.get(name) ?? make.NULL)),
        ...appending(held, fields),
      ];
    });
    return { statements, count: make.number(body.rows.length) };
  }
  const fields = fieldsOf(held, names);
  const source = node.source ?? make.select([]);
  const query = node.with ? { ...source, with: [...node.with, ...(source.with ?? [])] } : source;
  return looping([...fields.values()], query, appending(held, fields), counter);
}

function looping(
  targets: pg.Expression[],
  query: pg.Query,
  body: pg.PlStatement[],
  counter?: pg.Expression,
): Countable {
  const loop: pg.Loop = {
    kind: 'loop',
    control: { kind: 'queryControl', targets, query },
    body: counter ? [...body, plus(counter)] : body,
  };
  return {
    statements: counter ? [make.assign(counter, make.number(0)), loop] : [loop],
    count: counter ?? make.NULL,
  };
}

function updating(
  node: pg.Update,
  rows: pg.TableFunction,
  held: ArrayTable,
  counter?: pg.Expression,
): Countable {
  const stored = held.table.columns.filter(({ generated }) => !generated);
  const values = stored.map(({ name, default: usual = make.NULL }) => {
    const value = node.set.find(({ columns }) => columns[0] === name)?.value ?? make.column(name, rows.alias);
    return isDefault(value) ? usual : value;
  });
  const [place, index] = [make.column(PLACE, rows.alias), held.variable('place', INTEGER)];
  const from = [{ ...rows, ordinality: true }, ...(node.from ?? [])];
  // A row that several others are joined to is updated once.
  const changes = make.select([place, ...values], {
    distinctOn: from.length > 1 ? place : undefined,
    from,
    where: node.where,
  });
  const fields = fieldsOf(
    held,
    stored.map(({ name }) => name),
  );
  const storing = make.assign({ kind: 'subscript', array: held.array, index }, rowOf(held, fields));
  return looping([index, ...fields.values()], { ...changes, with: node.with }, [storing], counter);
}

function deleting(
  node: pg.Delete,
  rows: pg.TableFunction,
  held: ArrayTable,
  counter?: pg.Expression,
): Countable {
  const { where, from = [] } = node;
  const stays: pg.Expression | undefined =
    from.length > 0
      ? make.not({ kind: 'exists', query: make.select([], { from, where }) })
      : where && make.isNotTrue(where);
  const row = make.cast(
    {
      kind: 'row',
      explicit: true,
      items: held.table.columns.map(({ name }) => make.column(name, rows.alias)),
    },
    held.type.checked,
  );
  const kept: pg.Expression = stays
    ? { kind: 'array', items: { ...make.select([row], { from: [rows], where: stays }), with: node.with } }
    : make.string('{}');
  const size = make.call('cardinality', held.array);
  return {
    statements: [...(counter ? [make.assign(counter, size)] : []), make.assign(held.array, kept)],
    count: counter ? make.binary(counter, '-', size) : make.NULL,
  };
}

/** `rows` reads the array under the name that the write has for its table. `rowCount` is given the number of rows. */
export function writeToArray(
  node: pg.Insert | pg.Update | pg.Delete,
  rows: pg.TableFunction,
  held: ArrayTable,
  rowCount: pg.Expression | undefined,
): pg.PlStatement[] {
  const counter = rowCount && held.variable('count', INTEGER);
  const { statements, count } =
    node.kind === 'insert'
      ? inserting(node, held, counter)
      : node.kind === 'update'
        ? updating(node, rows, held, counter)
        : deleting(node, rows, held, counter);
  return rowCount ? [...statements, make.assign(rowCount, count)] : statements;
}
