import type { BoundTable, Shape } from '../../analyze/scope.js';
import type { Column, SqlType } from '../../analyze/types.js';
import type { Span } from '../../diagnostics/span.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import type { Context } from './context.js';
import type { Traits } from './traits.js';

/** A converted expression. Types are worked out as expressions are converted, by the rule that converts each. */
export interface Value {
  expression: pg.Expression;
  type: SqlType;
  notNull?: boolean;
  /** Set when the value is a plain column. */
  column?: Column;

  span?: Span;
}

/** A converted query. */
export interface QueryResult extends Shape {
  query: pg.Query;
  /** For a single `SELECT` whose columns are all known: the value of each, with `*` expanded. */
  values?: Value[];
}

/** A converted member of a `FROM` clause, and the tables that it brings into scope. */
export interface BoundSource {
  source: pg.TableSource;
  tables: BoundTable[];
}

/**
 * Why a value must become another type.
 * - `operand`: to meet other operands; PostgreSQL's own implicit casts are relied on.
 * - `assign`: to a variable, a parameter's variable or a function's result; PL/pgSQL's assignment cast follows.
 * - `store`: to a column; SQL's assignment cast follows.
 * - `argument`: to a routine; as `assign`, but PostgreSQL applies only implicit casts.
 * - `exact`: PostgreSQL must see just `targetType(type, 'signature')`, as in `RETURN QUERY` or a recursive query.
 */
export type Coercion = 'operand' | 'assign' | 'store' | 'argument' | 'exact';

/** `signature` is a parameter or a result, where PostgreSQL ignores lengths and scales. */
export type TypeUse = 'column' | 'variable' | 'signature';

/** A dialect's types, and its rules for values that meet. */
export interface ValueRules {
  targetType: (type: SqlType, use: TypeUse, context: Context) => pg.Type;
  /** What a column must satisfy beyond its PostgreSQL type, such as the length of a `citext`. */
  columnCheck: (type: SqlType, column: pg.Expression, context: Context) => pg.Expression | undefined;
  /** Gives back the very same expression when nothing is needed. */
  coerce: (value: Value, type: SqlType, why: Coercion, context: Context) => pg.Expression;
  /** The type of a `CASE` or a `UNION` column that has these alternatives. */
  commonType: (values: Value[], context: Context) => SqlType;
  /** The operands, in order, such that PostgreSQL compares the first with each other as the source does. */
  comparable: (values: Value[], context: Context) => pg.Expression[];
  /** A comparison that takes more than making its operands comparable. */
  equality?: (left: Value, operator: string, right: Value, context: Context) => pg.Expression | undefined;
  /** The value as a key to sort, group or remove duplicates by; the very same object when nothing is needed. */
  key: (value: Value, context: Context) => Value;
  /** For a type that PostgreSQL sorts in another order: the helper that gives a key in the source's order, and its inverse. */
  sortHelpers?: (type: SqlType) => [toKey: string, fromKey: string] | undefined;
  /** Whether `comparable` leaves it to the operators of `citext` to ignore case. */
  comparesCitext?: (values: Value[], context: Context) => boolean;
  isAggregate: (call: source.Call) => boolean;
  /** The expression in a form that an index or a generated column takes, where the dialect has one to offer. */
  asImmutable?: (expression: pg.Expression) => pg.Expression | undefined;
  /** The value as an index on a column of this type can be searched for it, where it cannot as it stands. */
  searchKey?: (column: SqlType, value: Value) => pg.Expression | undefined;
}

/** A rule answers for the nodes that it knows, and gives nothing for the rest. */
type Rule<Node, Result> = (node: Node, context: Context) => Result | undefined;

export type ExpressionRule = Rule<source.Expression, Value>;
type SourceRule = Rule<source.TableSource, BoundSource>;
type TypeRule = (node: source.TypeName, context: Context, inCast: boolean) => SqlType | undefined;

/** What the shared transforms ask of a dialect. Rules are tried in order, before the shared conversion. */
export interface DialectRules {
  traits: Traits;
  values: ValueRules;
  typeRules: TypeRule[];
  expressionRules: ExpressionRule[];
  sourceRules: SourceRule[];
  /** Every query passes here, and each `SELECT` of a set operation as a query of its own. */
  query: (node: source.Query, context: Context) => QueryResult;
  /** Its rules for statements, which only its own `code/dispatch.ts` reads. */
  statements: unknown;
}
