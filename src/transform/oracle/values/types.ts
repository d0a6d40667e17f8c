/** Oracle's types, and the PostgreSQL types that hold them. */
import { BOOLEAN, DECIMAL, INTEGER, TEXT, type RecordType, type SqlType } from '../../../analyze/types.js';
import { typeApproximated } from '../../../diagnostics/catalogue/values.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../../shared/context.js';
import type { TypeUse } from '../../shared/dialect.js';
import { typeName } from '../../shared/names.js';
import { suppliedTypeAdvice } from '../builtins/advice.js';
import { heldElement, MAP_PAGE } from '../code/collections/forms.js';

export const DATE: SqlType = { kind: 'timestamp', precision: 0, zoned: false, legacy: 'oracle date' };
export const TIMESTAMP: SqlType = { kind: 'timestamp', precision: 6, zoned: false };
export const DURATION: SqlType = { kind: 'interval', unit: 'seconds' };

export const MONTHS: SqlType = { kind: 'interval', unit: 'months' };
export const ZONED: SqlType = { kind: 'timestamp', precision: 6, zoned: true };
export const LOCALLY_ZONED: SqlType = { kind: 'timestamp', precision: 6, zoned: true, local: true };
export const BINARY: SqlType = { kind: 'binary', fixed: false };
/** Its length tells it from a `BLOB`, which is not measured as hexadecimal text. */
export const RAW: SqlType = { kind: 'binary', fixed: false, length: 32767 };
/** A type of Oracle's own packages. It is declared as text, so that the routine or the table that has it loads. */
export const SUPPLIED: SqlType = { kind: 'string', fixed: false };
export const JSON_ELEMENT: SqlType = { kind: 'json', name: { name: 'json_element_t' } };
export const JSON_OBJECT: SqlType = { kind: 'json', name: { name: 'json_object_t' } };
export const JSON_ARRAY: SqlType = { kind: 'json', name: { name: 'json_array_t' } };
export const ROW_ADDRESS: SqlType = { kind: 'opaque', name: 'rowid' };

function helperRecord(name: string, fields: Record<string, SqlType>): RecordType {
  return {
    kind: 'record',
    name: { schema: make.RUNTIME_SCHEMA, name },
    fields: Object.entries(fields).map(([field, type]) => ({ name: field, written: field, type })),
  };
}

export const NUMBERS: SqlType = { kind: 'collection', form: 'varray', element: DECIMAL };
export const POINT = helperRecord('sdo_point_type', { x: DECIMAL, y: DECIMAL, z: DECIMAL });
export const GEOMETRY = helperRecord('sdo_geometry', {
  sdo_gtype: DECIMAL,
  sdo_srid: DECIMAL,
  sdo_point: POINT,
  sdo_elem_info: NUMBERS,
  sdo_ordinates: NUMBERS,
});

export const ANYDATA = helperRecord('anydata', { type_name: TEXT, value: TEXT });

/** What `DBMS_SQL.DESCRIBE_COLUMNS` gives for each column. */
export const COLUMN_DESCRIPTION = helperRecord('column_description', {
  col_type: INTEGER,
  col_max_len: INTEGER,
  col_name: TEXT,
  col_name_len: INTEGER,
  col_schema_name: TEXT,
  col_schema_name_len: INTEGER,
  col_precision: INTEGER,
  col_scale: INTEGER,
  col_charsetid: INTEGER,
  col_charsetform: INTEGER,
  col_null_ok: BOOLEAN,
  col_type_name: TEXT,
  col_type_name_len: INTEGER,
});

export function isWhole(type: SqlType): boolean {
  return type.kind === 'integer' || (type.kind === 'decimal' && type.scale === 0);
}

export function referenceTo(objectType: string): SqlType {
  return { kind: 'string', fixed: false, refersTo: objectType };
}

export function declaredInterval(unit: 'months' | 'seconds', digits = 2, fraction = 6): SqlType {
  return { kind: 'interval', unit, digits, fraction };
}

type Maker = (first?: number, second?: number) => SqlType;

const number: Maker = (precision, scale) => {
  if (precision === undefined)
    return scale === undefined ? DECIMAL : { kind: 'decimal', precision: 38, scale };
  return scale || precision > 18
    ? { kind: 'decimal', precision, scale: scale ?? 0 }
    : { kind: 'integer', bytes: precision > 9 ? 8 : 4, digits: precision };
};

/** By the names that mean one type, each with what the manual says that it becomes. */
export const TYPES: [names: string, becomes: string, type: SqlType | Maker][] = [
  ['number, numeric, decimal, dec', '`numeric`; `integer` or `bigint` for up to 18 whole digits', number],
  ['integer, int, smallint', '`numeric(38)`', { kind: 'decimal', precision: 38, scale: 0 }],
  ['float, real, double precision', '`numeric`', DECIMAL],
  ['pls_integer, binary_integer, natural, naturaln, positive, positiven, signtype', '`integer`', INTEGER],
  ['simple_integer', '`integer`', { kind: 'integer', bytes: 4, wraps: true }],
  ['binary_float', '`real`', { kind: 'float', bytes: 4 }],
  ['binary_double', '`double precision`', { kind: 'float', bytes: 8 }],
  [
    'varchar2, varchar, nvarchar2, string, character varying, char varying, nchar varying',
    '`varchar`, counted in characters',
    (length) => ({ kind: 'string', length, fixed: false }),
  ],
  ['char, nchar, character', '`char`', (length) => ({ kind: 'string', length, fixed: true })],
  ['clob, nclob', '`text`', { kind: 'string', fixed: false, lob: true }],
  ['long, rowid, urowid', '`text`', TEXT],
  ['blob, long raw', '`bytea`', BINARY],
  ['raw', '`bytea`', RAW],
  ['date', '`timestamp(0)`', DATE],
  ['timestamp', '`timestamp`', (precision = 6) => ({ kind: 'timestamp', precision, zoned: false })],
  [
    'timestamp with local time zone',
    '`timestamptz`',
    (precision = 6) => ({ kind: 'timestamp', precision, zoned: true, local: true }),
  ],
  [
    'timestamp with time zone',
    '`timestamptz`; the zone is not kept',
    (precision = 6) => ({ kind: 'timestamp', precision, zoned: true }),
  ],
  [
    'interval day to second',
    '`interval`',
    (digits, fraction) => declaredInterval('seconds', digits, fraction),
  ],
  ['interval year to month', '`interval`', (digits) => declaredInterval('months', digits)],
  ['timestamp_unconstrained', '`timestamp`', TIMESTAMP],
  ['timestamp_tz_unconstrained', '`timestamptz`', ZONED],
  ['timestamp_ltz_unconstrained', '`timestamptz`', LOCALLY_ZONED],
  ['dsinterval_unconstrained', '`interval`', declaredInterval('seconds', 9, 9)],
  ['yminterval_unconstrained', '`interval`', declaredInterval('months', 9)],
  ['boolean', '`boolean`', { kind: 'boolean' }],
  ['xmltype', '`xml`', { kind: 'xml' }],
  ['json', '`json`', { kind: 'json' }],
  ['json_element_t, json_scalar_t', '`json`', JSON_ELEMENT],
  ['json_object_t', '`json`', JSON_OBJECT],
  ['json_array_t', '`json`', JSON_ARRAY],
  ['sdo_geometry', '`plport.sdo_geometry`, a row of the same fields', GEOMETRY],
  ['sdo_point_type', '`plport.sdo_point_type`', POINT],

  ['anydata', "`plport.anydata`: the name of the value's type, and its text", ANYDATA],
  ['sys_refcursor', '`refcursor`', { kind: 'cursor' }],
];

const BY_NAME = new Map(TYPES.flatMap(([names, , type]) => names.split(', ').map((name) => [name, type])));

export function builtinType(node: source.TypeName, context: Context): SqlType | undefined {
  if (node.kind !== 'namedType') return undefined;
  const approximated = (name: string, keptAs: string, advice: string): void =>
    report(context, typeApproximated, node, name, keptAs, advice);
  if (node.name.startsWith('ref ')) {
    const advice =
      'It is the key of its row. Use a foreign key, since a REF whose row is gone is not noticed.';
    approximated(node.name.toUpperCase(), 'text', advice);
    return referenceTo(node.name.slice('ref '.length));
  }
  if (
    node.name === 'file_type' &&
    node.qualifier.at(-1)?.name === 'utl_file' &&
    context.project.options.extensions.includes('orafce')
  )
    return INTEGER;
  if (node.qualifier.at(-1)?.name === 'dbms_sql' && /^desc_rec\d?$/.test(node.name))
    return COLUMN_DESCRIPTION;
  const known = BY_NAME.get(node.name);
  if (known === GEOMETRY)
    approximated('SDO_GEOMETRY', 'rows of its fields', 'To compute with them, move them to PostGIS.');
  if (typeof known === 'function')
    return known(...node.arguments.map((each) => (typeof each === 'number' ? each : undefined)));
  const advice = !known && suppliedTypeAdvice([...node.qualifier, node].map(({ name }) => name));
  if (!advice) return known;
  approximated(textOf(node.span), 'text', advice);
  return SUPPLIED;
}

export function targetType(type: SqlType, use: TypeUse): pg.Type {
  const sized = (name: string, ...sizes: (number | undefined)[]): pg.Type =>
    make.type(name, ...(use === 'signature' ? [] : sizes.filter((size) => size !== undefined)));
  switch (type.kind) {
    case 'integer':
      return make.type(type.bytes === 8 ? 'bigint' : 'integer');
    case 'decimal':
      return sized('numeric', type.precision, type.scale || undefined);
    case 'float':
      return make.type(type.bytes === 4 ? 'real' : 'double precision');
    case 'string':
      if (use === 'signature' || (use === 'column' && !(type.length ?? type.fixed))) return make.type('text');
      return type.fixed ? sized('char', type.length ?? 1) : sized('varchar', type.length);
    case 'binary':
      return make.type('bytea');
    case 'timestamp':
      return sized(type.zoned ? 'timestamptz' : 'timestamp', type.precision < 6 ? type.precision : undefined);
    case 'cursor':
      return make.type('refcursor');
    case 'record':
      return type.name ? { kind: 'userType', name: typeName(type.name) } : make.type('record');
    case 'collection':
      return {
        kind: 'arrayType',
        element: type.keyed ? MAP_PAGE : targetType(heldElement(type), 'signature'),
      };
    case 'opaque': {
      if (type.name === 'rowid') return make.type('tid');
      const [name = '', schema] = type.name.split('.').reverse();
      return { kind: 'userType', name: typeName({ schema, name }) };
    }
    case 'boolean':
    case 'interval':
    case 'json':
    case 'xml':
      return make.type(type.kind);
    default:
      return make.type('text');
  }
}
