/** The definition of a column: its type, its default, and how it is filled in. */
import type { SqlType } from '../../../analyze/types.js';
import { computedByTrigger, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, rewrite } from '../../../syntax/walk.js';
import { warnOfAccents } from '../collations.js';
import { attempt, report } from '../context.js';
import type { Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { isUserCall, UTC } from '../expressions/values.js';
import { columnName, noteRenaming, targetName } from '../names.js';
import { coerce, targetType } from '../types.js';
import { convertConstraint } from './constraints.js';
import { insteadOfImplied } from './indexes.js';
import { fittedOptions } from './sequences.js';
import type { TableSetting } from './table-setting.js';

const IMMUTABLE_FUNCTIONS = new Set(
  'abs btrim ceil coalesce float_digits floor left length lower ltrim nullif replace right right_part round rpad rtrim substr trunc upper'.split(
    ' ',
  ),
);

const COLUMN_OPTIONS: Record<string, string> = {
  masked: 'Hide the column with a view or with column privileges.',
  encrypted: 'Encrypt the values in the application, or with pgcrypto.',
  invisible:
    "The application's SELECT *, and its INSERT without a column list, now include the column. List the columns there.",
};

/** The types that are read from text by the connection's settings. */
const SETTING_BOUND = /^(?:date|time|interval|xml)/;

function readsColumn(
  root: pg.Expression,
  { columns }: TableSetting,
  test: (type: SqlType) => boolean,
): boolean {
  return contains<pg.Expression>(
    root,
    (node) =>
      node.kind === 'column' &&
      columns.some(({ name, type }) => columnName(name) === node.name && test(type)),
  );
}

function isImmutable(expression: pg.Expression, table: TableSetting): boolean {
  return !contains<pg.Expression>(expression, (node) => {
    if (node.kind === 'call') return isUserCall(node) || !IMMUTABLE_FUNCTIONS.has(node.name.name);
    if (node.kind !== 'cast' || node.type.kind !== 'builtinType')
      return node.kind === 'keyword' || node.kind === 'subquery';
    const { name } = node.type;
    return readsColumn(node.operand, table, ({ kind }) =>
      kind === 'string'
        ? SETTING_BOUND.test(name)
        : name === 'timestamptz' || (name === 'text' && ['date', 'time', 'timestamp'].includes(kind)),
    );
  });
}

/** The expression as a generated column can have it. Most uses of a zoned time depend on the connection's zone. */
function asGenerated(value: pg.Expression, table: TableSetting): pg.Expression | undefined {
  if (readsColumn(value, table, (type) => type.kind === 'timestamp' && type.zoned)) return undefined;
  return isImmutable(value, table) ? value : table.context.project.dialect.values.asImmutable?.(value);
}

/** A text that is no number fails when the default is used. As a literal, it would fail the table. */
function readWhenUsed(value: pg.Expression): pg.Expression {
  if (value.kind !== 'cast' || value.operand.kind !== 'string' || value.type.kind !== 'builtinType')
    return value;
  const isNumber = /^(?:numeric|smallint|integer|bigint|real|double)/.test(value.type.name);
  const fails = isNumber && Number.isNaN(parseFloat(value.operand.value));
  return fails ? { ...value, operand: make.cast(value.operand, 'text') } : value;
}

export function fillFunction({ name, temporary }: TableSetting, column: string): pg.ObjectName {
  return { schema: temporary ? 'pg_temp' : name.schema, name: targetName(`${name.name}_${column}_fill`) };
}

/** A row trigger that gives a column its value. */
function fillTrigger(
  table: TableSetting,
  column: string,
  value: pg.Expression,
  events: ('insert' | 'update')[],
): void {
  const isOfSubquery = ({ table: alias }: { table?: string }): boolean =>
    alias !== undefined && contains<pg.Table>(value, (each) => each.kind === 'table' && each.alias === alias);
  const row = make.variable('new');
  const name = fillFunction(table, column);
  if (events.includes('update')) table.computed.set(column, value);
  const ofRow = rewrite<pg.Expression, pg.Expression>(value, (node) =>
    node.kind === 'column' && !isOfSubquery(node) ? make.field(row, node.name) : undefined,
  );
  const body = make.block([make.assign(make.field(row, column), ofRow), { kind: 'return', value: row }]);
  table.after.push(
    {
      kind: 'createRoutine',
      routine: 'function',
      name,
      parameters: [],
      returns: { kind: 'value', type: make.type('trigger') },
      body,
    },
    {
      kind: 'createTrigger',
      name: name.name,
      table: table.name,
      timing: 'before',
      events: events.map((each) => ({ name: each })),
      forEachRow: true,
      function: name,
    },
  );
}

export function convertDefault(
  node: source.Expression,
  name: string,
  { columns, context, sourceName = '' }: TableSetting,
): pg.Expression {
  const given = convertExpression(node, { ...context, scope: undefined });
  // In a routine, the time of the statement is that at which the application called it.
  const value = context.project.mentioned('insertedByCode').has(sourceName)
    ? rewrite<pg.Expression, Value>(given, (each) =>
        each.kind === 'call' && each.name.name === 'statement_timestamp'
          ? make.call('clock_timestamp')
          : undefined,
      )
    : given;
  const type = columns.find((column) => column.name === name)?.type ?? value.type;
  return readWhenUsed(coerce(value, type, 'store', context));
}

export function convertColumn(node: source.ColumnDefinition, table: TableSetting): pg.ColumnDefinition {
  const { context } = table;
  const name = columnName(node.name.name);
  noteRenaming(context, node, node.name.name, name);
  const { type = { kind: 'unknown' } } = table.columns.find((column) => column.name === node.name.name) ?? {};

  for (const option of node.options) {
    const advice = COLUMN_OPTIONS[option.name];
    if (advice) report(context, notCarriedOver, option, option.name.toUpperCase(), advice);
  }
  if (node.collation) warnOfAccents(node.collation, node, context);
  const alias = type.domain && context.project.catalog.history(['aliasType'], type.domain).at(-1)?.node;
  const isKey =
    table.columns.some((each) => each.name === node.name.name && each.indexed) ||
    node.constraints.some(({ rule }) => rule.kind === 'foreignKey');
  // A key with more digits than its NUMBER(p) allows does no harm.
  const isUnchecked =
    node.computed ?? (!node.type || (isKey && type.kind === 'integer' && type.digits !== undefined));
  const check = isUnchecked
    ? undefined
    : context.project.dialect.values.columnCheck(type, make.column(name), context);
  // A table is needed by too much else to be given up for one default, expression or check.
  const given = node.default?.value;
  const column: pg.ColumnDefinition = {
    name,
    type: targetType(type, 'column', context),
    notNull:
      (node.nullable ??
        alias?.nullable ??
        !(node.type?.kind === 'namedType' && node.type.name === 'sysname')) === false,
    default: given && attempt(() => convertDefault(given, node.name.name, table), context),
    constraints: [
      ...(check ? [{ rule: { kind: 'check' as const, condition: check } }] : []),
      ...node.constraints.flatMap((each) => convertConstraint(each, table)),
    ],
    comments: node.comments,
  };
  if (node.identity) {
    const { start = '1', increment = '1' } = node.identity.options;
    const options = {
      ...fittedOptions({ ...node.identity.options, start }, type.kind === 'integer' ? type.bytes : 8),
      start: start === '1' && increment === '1' ? undefined : start,
      increment: increment === '1' ? undefined : increment,
    };
    if (node.identity.generated === 'by default on null') {
      const owner = make.cast(make.cast({ kind: 'relationLiteral', name: table.name }, 'regclass'), 'text');
      const next = make.call('nextval', make.call('pg_get_serial_sequence', owner, make.string(name)));
      fillTrigger(table, name, make.call('coalesce', make.column(name), next), ['insert']);
    }
    const whole =
      type.kind === 'integer'
        ? targetType({ ...type, domain: undefined }, 'column', context)
        : make.type('bigint');
    const sequence = insteadOfImplied(`${name}_seq`, table);
    return {
      ...column,
      type: whole,
      notNull: false,
      identity: { always: node.identity.generated === 'always', options, sequence },
    };
  }
  if (type.kind === 'binary' && type.rowVersion)
    fillTrigger(table, name, make.helper('next_row_version'), ['insert', 'update']);
  if (column.default && node.default?.onNull)
    fillTrigger(table, name, make.call('coalesce', make.column(name), column.default), ['insert']);
  if (node.options.some((option) => option.name === 'row start'))
    column.default ??= make.binary(make.call('now'), 'at time zone', UTC);
  if (node.options.some((option) => option.name === 'row end'))
    column.default ??= make.string('9999-12-31 23:59:59.999999');
  const { computed } = node;
  const value =
    computed &&
    attempt(() => coerce(convertExpression(computed.value, context), type, 'store', context), context);
  if (!value) return column;
  const generated = asGenerated(value, table);
  if (generated) return { ...column, generated };
  report(context, computedByTrigger, node, node.name.written);
  fillTrigger(table, name, value, ['insert', 'update']);
  return column;
}
