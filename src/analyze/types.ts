import type { Expression, TypeName } from '../syntax/index.js';

/** The name of a schema object, lower-cased. No schema means the default one. */
export interface QualifiedName {
  schema?: string;
  name: string;
}

/**
 * The type that a value has in the source, with what must be known of its PostgreSQL form.
 * Each dialect's value rules say which PostgreSQL type holds it.
 */
export type SqlType =
  /**
   * `anchor` is the column of a table that the input lacks, whose `%TYPE` PostgreSQL resolves. A value that `isHeldAsText`
   * passes through text unchanged, and nothing is assumed of it. `onCoercion` is for a bind marker, whose type is the one that a rule wants.
   */
  (
    | {
        kind: 'unknown';
        anchor?: { table: QualifiedName; column: string };
        isHeldAsText?: true;
        onCoercion?: (type: SqlType) => void;
      }
    /** A bare `NULL`. */
    | { kind: 'null' }
    /** A condition, or PL/SQL's `BOOLEAN`. */
    | { kind: 'boolean' }
    /** T-SQL's `bit`: a number in the source, a boolean in PostgreSQL. */
    | { kind: 'bit' }
    | IntegerType
    | DecimalType
    | { kind: 'money'; small: boolean }
    | { kind: 'float'; bytes: 4 | 8 }
    | StringType
    | { kind: 'binary'; length?: number; fixed: boolean; rowVersion?: boolean }
    | { kind: 'date' }
    | { kind: 'time'; precision: number }
    | TimestampType
    /** `digits` and `fraction` are those of its first field and of its seconds, which its text shows. */
    | { kind: 'interval'; unit: 'months' | 'seconds'; digits?: number; fraction?: number }
    | { kind: 'uuid' }
    | { kind: 'xml' }
    /** With a `name`, it is one of PL/SQL's types for the elements of a document. */
    | { kind: 'json'; name?: QualifiedName }
    | { kind: 'cursor'; row?: RecordType }
    | RecordType
    | CollectionType
    /** A type that is carried but not computed with: `sql_variant`, `geography`, `ROWID`, or one that is not defined. */
    | { kind: 'opaque'; name: string }
  ) & {
    /** The domain that stands for an alias type. Results of operators do not keep it. */
    domain?: QualifiedName;
    /** The PostgreSQL type that the user has chosen for a column of this type. */
    mapped?: string;
  };

export interface IntegerType {
  kind: 'integer';
  bytes: 1 | 2 | 4 | 8;
  /** The `p` of Oracle's `NUMBER(p)`, or the length of a literal. */
  digits?: number;
  /** The lowest and the highest value of a PL/SQL subtype such as `NATURAL`. */
  range?: [number, number];
  /** The largest size that a sum of `NUMBER(p)` values can have. */
  most?: number;
  /** `SIMPLE_INTEGER`, which goes round where another overflows. */
  wraps?: true;
}

export interface DecimalType {
  kind: 'decimal';
  precision?: number;
  scale?: number;
}

export interface StringType {
  kind: 'string';
  /** In characters; absent when there is no limit, or none is known. */
  length?: number;
  /** Padded with blanks to its length. */
  fixed: boolean;
  national?: boolean;
  /** PL/SQL's `CHAR` parameter or result: text that keeps its blanks, but is compared as if it had none. */
  ignoresPadding?: true;
  /** Oracle's `CLOB`, which an overload may tell from other text. */
  lob?: true;
  /** The PostgreSQL value is `citext`; most functions and operators give plain `text`. */
  caseless?: boolean;
  /** For Oracle's `REF`, which is held as the text of a key: the name of the object type. */
  refersTo?: string;
  /** Its T-SQL collation tells cases apart. */
  caseSensitive?: boolean;
  /** Its T-SQL collation sorts by code, and not by the alphabet. */
  isBinary?: boolean;
  ignoresAccents?: boolean;
  /** It is not `fixed`, but may hold the padding of a `char(n)` that it was made from. */
  padded?: boolean;
  /** T-SQL knows it for JSON, and puts it into a document without quoting it. */
  json?: boolean;
}

export interface TimestampType {
  kind: 'timestamp';
  precision: number;
  zoned: boolean;
  /** It is shown in the connection's time zone: Oracle's `WITH LOCAL TIME ZONE`, and `CURRENT_TIMESTAMP`. */
  local?: boolean;
  /** The older types, which take a number of days in arithmetic and round in their own way. */
  legacy?: 'datetime' | 'smalldatetime' | 'oracle date';
}

/** A record, a row, an object, or a row of a T-SQL table type. */
export interface RecordType {
  kind: 'record';
  fields: Column[];
  /** Not all fields are known. */
  open?: boolean;
  /** The composite type or table that holds it in PostgreSQL; absent for a plain `record`. */
  name?: QualifiedName;
  /** An Oracle object type, which is null as a whole and has methods. */
  object?: boolean;
}

/** An Oracle collection, or a T-SQL table-valued parameter. */
export interface CollectionType {
  kind: 'collection';
  form: 'nested table' | 'varray' | 'associative array';
  element: SqlType;
  key?: SqlType;
  limit?: number;
  /** The declared type: it tells overloads apart, and picks the PostgreSQL representation. */
  name?: QualifiedName;
  /** Holds its keys beside its elements, because it may have gaps; otherwise a plain array. */
  keyed?: boolean;
}

/** A column of a table, a view or a query, or a field of a record. */
export interface Column {
  /** Lower-cased; empty for a query's column that has no name. */
  name: string;
  /** In the author's case. */
  written: string;
  quoted?: boolean;
  /** It is a column of one of the runtime's views, which no name style changes. */
  isOfRuntime?: true;
  type: SqlType;
  notNull?: boolean;
  /** It leads or is part of an index, so that wrapping it in a function would cost the index. */
  indexed?: boolean;
  identity?: boolean;
  /** The database fills it in: a computed column, or a row version. */
  generated?: boolean;
  /** The type as its definition wrote it. */
  declared?: TypeName;
  /** `*` and an `INSERT` that lists no columns leave it out. */
  hidden?: boolean;
  /** What a computed column is worked out from each time that it is read, since a stored value could be out of date. */
  computed?: Expression;
  /** The attribute of an object is of the object's own family, which a composite type cannot hold but as text. */
  isHeldAsText?: boolean;
  /** The key, with this column, for which an `INSERT` skips the rows that repeat it. */
  skipsRepeatsOf?: string[];
}

export const UNKNOWN: SqlType = { kind: 'unknown' };
export const BOOLEAN: SqlType = { kind: 'boolean' };
export const INTEGER: SqlType = { kind: 'integer', bytes: 4 };
export const BIGINT: SqlType = { kind: 'integer', bytes: 8 };
export const DECIMAL: SqlType = { kind: 'decimal' };
export const TEXT: SqlType = { kind: 'string', fixed: false };

export function isNumeric(type: SqlType): boolean {
  return type.kind === 'integer' || type.kind === 'decimal' || type.kind === 'money' || type.kind === 'float';
}

export function isTemporal(type: SqlType): boolean {
  return type.kind === 'date' || type.kind === 'time' || type.kind === 'timestamp';
}

export function noteCoercion(from: SqlType, to: SqlType): void {
  if (from.kind === 'unknown') from.onCoercion?.(to);
}
