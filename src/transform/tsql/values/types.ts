/** SQL Server's types, and the PostgreSQL types that hold them. */
import type { SqlType, StringType } from '../../../analyze/types.js';
import { typeApproximated } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { report, type Context } from '../../shared/context.js';
import type { TypeUse } from '../../shared/dialect.js';
import { typeName, userTypeName } from '../../shared/names.js';
import { emulates } from '../emulation.js';

export const DATETIME: SqlType = { kind: 'timestamp', precision: 3, zoned: false, legacy: 'datetime' };
export const DATETIME2: SqlType = { kind: 'timestamp', precision: 7, zoned: false };
export const DATETIMEOFFSET: SqlType = { kind: 'timestamp', precision: 7, zoned: true };
export const SMALLDATETIME: SqlType = {
  kind: 'timestamp',
  precision: 0,
  zoned: false,
  legacy: 'smalldatetime',
};
export const BIT: SqlType = { kind: 'bit' };
export const BINARY: SqlType = { kind: 'binary', fixed: false };

/** `length` is the first argument, or the default length where the type has one. */
type Maker = (length: number | undefined, given: number[]) => SqlType;

const text =
  (fixed: boolean, national: boolean): Maker =>
  (length) => ({ kind: 'string', length, fixed, national });
const decimal: Maker = (_, [precision = 18, scale = 0]) => ({ kind: 'decimal', precision, scale });

/** By the names that mean one type, each with what the manual says that it becomes. */
export const TYPES: [names: string, becomes: string, type: SqlType | Maker][] = [
  ['bit', '`boolean`', BIT],
  ['tinyint', '`smallint`, checked', { kind: 'integer', bytes: 1 }],
  ['smallint', '`smallint`', { kind: 'integer', bytes: 2 }],
  ['int, integer', '`integer`', { kind: 'integer', bytes: 4 }],
  ['bigint', '`bigint`', { kind: 'integer', bytes: 8 }],
  ['decimal, dec, numeric', '`numeric`', decimal],
  ['money', '`numeric(19, 4)`', { kind: 'money', small: false }],
  ['smallmoney', '`numeric(10, 4)`', { kind: 'money', small: true }],
  ['real', '`real`', { kind: 'float', bytes: 4 }],
  [
    'float, double precision',
    '`double precision`',
    (_, [bits = 53]) => ({ kind: 'float', bytes: bits <= 24 ? 4 : 8 }),
  ],
  ['char, character', '`citext`, checked; stored unpadded', text(true, false)],
  ['nchar, national char, national character', '`citext`, checked; stored unpadded', text(true, true)],
  ['varchar, char varying, character varying', '`citext`, checked', text(false, false)],
  [
    'nvarchar, nchar varying, national char varying, national character varying',
    '`citext`, checked',
    text(false, true),
  ],
  ['sysname', '`citext`, checked', { kind: 'string', length: 128, fixed: false, national: true }],
  ['text', '`citext`', { kind: 'string', fixed: false }],
  ['ntext, national text', '`citext`', { kind: 'string', fixed: false, national: true }],
  ['binary', '`bytea`', (length) => ({ kind: 'binary', length, fixed: true })],
  ['varbinary, binary varying', '`bytea`', (length) => ({ kind: 'binary', length, fixed: false })],
  ['image', '`bytea`', BINARY],
  [
    'rowversion, timestamp',
    '`bytea`, set from a sequence',
    { kind: 'binary', length: 8, fixed: true, rowVersion: true },
  ],
  ['date', '`date`', { kind: 'date' }],
  ['time', '`time`, to microseconds', (_, [precision = 7]) => ({ kind: 'time', precision })],
  ['datetime', '`timestamp(3)`', DATETIME],
  ['smalldatetime', '`timestamp(0)`', SMALLDATETIME],
  [
    'datetime2',
    '`timestamp`, to microseconds',
    (_, [precision = 7]) => ({ kind: 'timestamp', precision, zoned: false }),
  ],
  [
    'datetimeoffset',
    '`timestamptz`; the offset is not kept',
    (_, [precision = 7]) => ({ kind: 'timestamp', precision, zoned: true }),
  ],
  ['uniqueidentifier', '`uuid`', { kind: 'uuid' }],
  ['xml', '`xml`', { kind: 'xml' }],
  ['json', '`citext`', { kind: 'string', fixed: false, national: true, json: true }],
  ['cursor', '`refcursor`', { kind: 'cursor' }],
];

const BY_NAME = new Map(TYPES.flatMap(([names, , type]) => names.split(', ').map((name) => [name, type])));

const KEPT_AS_TEXT: Record<string, string> = {
  sql_variant: 'Values lose their own types. Use a column for each type, or jsonb.',
  hierarchyid: 'Use the ltree extension, or a parent column with recursive queries.',
  geography: 'Install PostGIS, and change the type to its geography.',
  geometry: 'Install PostGIS, and change the type to its geometry.',
};

export function builtinType(node: source.TypeName, context: Context, inCast: boolean): SqlType | undefined {
  if (node.kind !== 'namedType') return undefined;
  const known = node.qualifier.length === 0 ? BY_NAME.get(node.name) : undefined;
  if (known) {
    const given = node.arguments.filter((each) => typeof each === 'number');
    const length = node.arguments[0] === 'max' ? undefined : (given[0] ?? (inCast ? 30 : 1));
    const type = typeof known === 'function' ? known(length, given) : known;
    if (type.kind === 'timestamp' && type.zoned)
      report(
        context,
        typeApproximated,
        node,
        'that keeps an offset',
        'timestamptz',
        'As text they show in UTC. Keep the offset in a column of its own if it matters.',
      );
    return type.kind === 'string' ? caseless(type, context) : type;
  }
  const advice = Object.hasOwn(KEPT_AS_TEXT, node.name) ? KEPT_AS_TEXT[node.name] : undefined;
  if (advice) {
    report(context, typeApproximated, node, node.name, 'text', advice);
    return node.name === 'sql_variant'
      ? caseless({ kind: 'string', fixed: false }, context)
      : { kind: 'opaque', name: node.name };
  }
  const alias = context.project.catalog.find(
    ['aliasType'],
    { schema: node.qualifier.at(-1), name: identifier(node.name) },
    context,
  );
  const base =
    alias?.node.base.kind === 'namedType' && BY_NAME.has(alias.node.base.name)
      ? builtinType(alias.node.base, { ...context, silent: true }, false)
      : undefined;
  return alias && base && { ...base, domain: { schema: alias.schema, name: alias.name } };
}

export function ignoresCase(type: SqlType, context: Context): boolean {
  return type.kind === 'string' && !type.caseSensitive && !context.project.options.caseSensitive;
}

export function caseless(type: StringType, context: Context): StringType {
  return { ...type, caseless: ignoresCase(type, context) };
}

const INTEGERS = { 1: 'smallint', 2: 'smallint', 4: 'integer', 8: 'bigint' };

export function targetType(type: SqlType, use: TypeUse, context: Context): pg.Type {
  if (type.domain && use === 'column')
    return { kind: 'userType', name: userTypeName(type.domain, context.project) };
  const sized = (name: string, ...sizes: (number | undefined)[]): pg.Type =>
    make.type(name, ...(use === 'signature' ? [] : sizes.filter((size) => size !== undefined)));
  switch (type.kind) {
    case 'bit':
    case 'boolean':
      return make.type('boolean');
    case 'null':
      return make.type('integer');
    case 'integer':
      return make.type(INTEGERS[type.bytes]);
    case 'decimal':
      return sized('numeric', type.precision, type.precision && type.scale);
    case 'money':
      return sized('numeric', type.small ? 10 : 19, 4);
    case 'float':
      return make.type(type.bytes === 4 ? 'real' : 'double precision');
    case 'string':
      if (ignoresCase(type, context)) return make.type('citext');
      return type.length && use === 'column' ? sized('varchar', type.length) : make.type('text');
    case 'binary':
      return make.type('bytea');
    case 'time':
    case 'timestamp':
      return sized(
        type.kind === 'timestamp' && type.zoned ? 'timestamptz' : type.kind,
        type.precision < 6 ? type.precision : undefined,
      );
    case 'cursor':
      return make.type('refcursor');
    case 'record':
      return type.name ? { kind: 'userType', name: typeName(type.name) } : make.type('record');
    case 'collection':
      return { kind: 'arrayType', element: targetType(type.element, use, context) };
    case 'opaque':
      return type.mapped
        ? make.type(type.mapped)
        : type.name in KEPT_AS_TEXT
          ? make.type('text')
          : opaqueType(type.name);
    case 'unknown':
      return make.type('text');
    case 'date':
    case 'interval':
    case 'json':
    case 'uuid':
    case 'xml':
      return make.type(type.kind);
  }
}

function opaqueType(dotted: string): pg.Type {
  const [name = '', schema] = dotted.split('.').reverse();
  return { kind: 'userType', name: typeName({ schema: schema === 'dbo' ? undefined : schema, name }) };
}

function fitsTinyint(operand: pg.Expression): pg.Expression {
  return { kind: 'between', operand, low: make.number(0), high: make.number(255), negated: false };
}

export function columnCheck(
  type: SqlType,
  column: pg.Expression,
  context: Context,
): pg.Expression | undefined {
  if (type.domain ?? type.mapped) return undefined;
  if (type.kind === 'integer' && type.bytes === 1)
    return emulates('smallRanges', context) ? fitsTinyint(column) : undefined;
  if (type.kind !== 'string' || !type.length || !ignoresCase(type, context)) return undefined;
  return make.binary(make.call('length', column), '<=', make.number(type.length));
}
