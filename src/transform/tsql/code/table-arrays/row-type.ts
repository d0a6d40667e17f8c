/** The type of the rows of a table variable that is held in an array. */
import type { QualifiedName } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { rewrite } from '../../../../syntax/walk.js';
import { typeName } from '../../../shared/names.js';

export interface RowType {
  /** What makes it. A function that is defined again may have other columns, so an earlier one goes first. */
  definitions: pg.PlStatement[];
  /** A composite type of the columns. */
  fields: pg.Type;
  /** The same, or a domain over it that refuses the rows which the table would. */
  checked: pg.Type;
}

/** A cast to `varchar(n)` would cut a long text, where the table refuses it. */
function lengthOf({ type }: pg.ColumnDefinition): number | undefined {
  return type.kind === 'builtinType' && type.name === 'varchar' ? type.modifiers?.[0] : undefined;
}

/** Each constraint with its columns, wherever it is written. */
export function rulesOf(table: pg.CreateTable): pg.Constraint['rule'][] {
  return [...table.columns.flatMap(({ constraints = [] }) => constraints), ...table.constraints].map(
    ({ rule }) => rule,
  );
}

export function withFields(value: pg.Expression, fieldOf: (name: string) => pg.Expression): pg.Expression {
  return rewrite<pg.Expression, pg.Expression>(value, (node) =>
    node.kind === 'column' ? fieldOf(node.name) : undefined,
  );
}

function checksOf(table: pg.CreateTable): pg.Expression[] {
  const rules = rulesOf(table);
  const key = rules.flatMap((rule) => (rule.kind === 'primaryKey' ? rule.columns : []));
  const ofColumns = table.columns.flatMap((column) => {
    const [value, length] = [make.column(column.name), lengthOf(column)];
    return [
      ...((column.notNull || key.includes(column.name)) && !column.identity
        ? [make.isNull(value, true)]
        : []),
      ...(length ? [make.binary(make.call('length', value), '<=', make.number(length))] : []),
    ];
  });
  return [...ofColumns, ...rules.flatMap((rule) => (rule.kind === 'check' ? rule.condition : []))].map(
    (condition) => withFields(condition, (name) => make.field(make.keyword('value'), name)),
  );
}

export function rowTypeOf(table: pg.CreateTable, { schema, name: stem }: QualifiedName): RowType {
  const [name, domain] = [
    typeName({ schema, name: `${stem}_row` }),
    typeName({ schema, name: `${stem}_valid_row` }),
  ];
  const fields: pg.Type = { kind: 'userType', name };
  const checks = checksOf(table);
  const definitions: pg.PlStatement[] = [
    { kind: 'drop', object: 'type', targets: [{ name }], ifExists: true, cascade: true },
    {
      kind: 'createCompositeType',
      name,
      fields: table.columns.map((column) => ({
        name: column.name,
        type: lengthOf(column) ? make.type('text') : column.type,
        comments: column.comments,
      })),
    },
  ];
  if (checks.length === 0) return { definitions, fields, checked: fields };
  return {
    definitions: [...definitions, { kind: 'createDomain', name: domain, base: fields, checks }],
    fields,
    checked: { kind: 'userType', name: domain },
  };
}
