import type { Span } from '../../diagnostics/span.js';
import type { Comments } from '../../syntax/common.js';
import type { OrderItem, Query } from './query.js';

/** Names are final and unquoted; the printer quotes those that need it. No schema means the search path. */
export interface ObjectName {
  schema?: string;
  name: string;
  /** It stands for a `#table` or a table variable. */
  isTemporary?: boolean;
}

export interface Commented {
  comments?: Comments;
  /** The source statement that this was made from. */
  span?: Span;
}

export type Type =
  /** `name` is PostgreSQL's own spelling, printed as it is: `integer`, `double precision`, `citext`. */
  | { kind: 'builtinType'; name: string; modifiers?: number[] }
  /** A domain, a composite type, or the row type of a table. */
  | { kind: 'userType'; name: ObjectName }
  | { kind: 'arrayType'; element: Type }
  | { kind: 'columnType'; table: ObjectName; column: string };

/** What a rule knows of an expression, for the rules around it. It is no part of the tree, and is never printed. */
export interface Facts {
  /** The zone in which the source shows this moment: a name, or an interval east of Greenwich. */
  zone?: Expression;
  /** It shows a date in the default format, which this parameter of the connection changes. */
  defaultFormat?: string;
  /** It reads an attribute that is held as text. */
  isHeldAsText?: true;
  /** It is a `bit`, cast to a number. */
  isBit?: true;
  /** It is the cast of a number to text. */
  isNumber?: true;
  /** It reads a package's constant. */
  isConstant?: true;
  /** It reads or sets a package's variable in a way that raises no error. */
  cannotFail?: true;
  /** It reads a package's collection: the call that gives the name of the store. */
  store?: Expression;
  /** It is the setter of a package's variable, or names the store of a collection. */
  isState?: true;
  /** It is a collection variable, which may be uninitialised before this offset of the source. */
  unsetUntil?: number;
  /** It is the variable for `@@TRANCOUNT` or one of its like. */
  isCounter?: true;
  /** It is a loop's index, which cannot run out of this collection. */
  indexOf?: Expression;
}

/** The printer adds the parentheses that PostgreSQL's precedence needs. */
export type Expression = Form & { facts?: Facts };

type Form =
  | { kind: 'null' }
  | { kind: 'boolean'; value: boolean }
  /** Decimal text, which may be signed. */
  | { kind: 'number'; value: string }
  | StringLiteral
  /** `DATE '2020-01-01'`, `INTERVAL '1 day'`. */
  | { kind: 'typedLiteral'; type: 'date' | 'time' | 'timestamp' | 'timestamptz' | 'interval'; value: string }
  /** A relation or sequence named in a string, as `nextval` takes it. */
  | { kind: 'relationLiteral'; name: ObjectName }
  /** Printed in capitals: `default`, `current_user`, `localtimestamp`, `sqlerrm`, `found`, `tg_op`, `value`. */
  | { kind: 'keyword'; word: string }
  | { kind: 'column'; table?: string; name: string }
  /** A PL/pgSQL variable or parameter, and `new` and `old`. */
  | { kind: 'variable'; name: string }
  /** `$1`. */
  | { kind: 'placeholder'; position: number }
  | { kind: 'star'; table?: string }
  /** A field of a composite value; the name `*` stands for all of them. */
  | { kind: 'field'; object: Expression; name: string }
  | { kind: 'subscript'; array: Expression; index: Expression }
  /** The elements up to `high`. */
  | { kind: 'slice'; array: Expression; high: Expression }
  | { kind: 'unary'; operator: '-' | '+' | '~'; operand: Expression }
  /** Any infix operator, in lower case: `+`, `||`, `=`, `~*`, `->>`, `is distinct from`, `at time zone`. */
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'logical'; operator: 'and' | 'or'; operands: Expression[] }
  | { kind: 'not'; operand: Expression }
  | { kind: 'is'; operand: Expression; test: 'null' | 'true' | 'false'; negated: boolean }
  | { kind: 'between'; operand: Expression; low: Expression; high: Expression; negated: boolean }
  | { kind: 'in'; operand: Expression; items: Expression[] | Query; negated: boolean }
  | {
      kind: 'like';
      operand: Expression;
      pattern: Expression;
      escape?: Expression;
      negated: boolean;
      ignoreCase?: boolean;
    }
  /** `left = ANY (query)` or `left = ANY (array)`. */
  | {
      kind: 'quantified';
      operator: string;
      quantifier: 'any' | 'all';
      left: Expression;
      right: Query | Expression;
    }
  | { kind: 'exists'; query: Query }
  | { kind: 'subquery'; query: Query }
  | { kind: 'array'; items: Expression[] | Query }
  /** Printed with `ROW` when `explicit`, or when it has one item. */
  | { kind: 'row'; items: Expression[]; explicit?: boolean }
  | {
      kind: 'case';
      operand?: Expression;
      branches: { when: Expression; then: Expression }[];
      otherwise?: Expression;
    }
  /** One that `isStandard` is written `CAST(x AS type)`. */
  | { kind: 'cast'; operand: Expression; type: Type; isStandard?: true }
  | { kind: 'collate'; operand: Expression; collation: string }
  | { kind: 'extract'; field: string; operand: Expression }
  | Call
  | XmlExpression
  | CaughtItem;

export interface StringLiteral {
  kind: 'string';
  value: string;
  /** It is a statement or a body, and is printed between dollar quotes. */
  isCode?: boolean;
  /** For a piece of dynamic SQL: what its statement needs of the runtime. */
  mentions?: ReadonlySet<string>;
}

export interface Argument {
  name?: string;
  value: Expression;
  /** The variable that takes a function's result, and whose value the call does not read. */
  isResult?: boolean;
}

export interface Call {
  kind: 'call';
  name: ObjectName;
  /** One of PostgreSQL's own (`coalesce`, `left`), whose name is never quoted. */
  builtin?: boolean;
  arguments: Argument[];
  distinct?: boolean;
  orderBy?: OrderItem[];
  withinGroup?: OrderItem[];
  filter?: Expression;
  over?: Window;
}

export interface Window {
  partitionBy: Expression[];
  orderBy: OrderItem[];
  frame?: { unit: 'rows' | 'range' | 'groups'; start: FrameBound; end?: FrameBound };
}

export interface FrameBound {
  direction: 'preceding' | 'following' | 'current row';
  offset?: Expression;
}

export interface XmlNamedValue {
  name: string;
  value: Expression;
}

export type XmlExpression =
  | { kind: 'xmlElement'; name: string; attributes: XmlNamedValue[]; content: Expression[] }
  | { kind: 'xmlForest'; items: XmlNamedValue[] }
  | { kind: 'xmlParse'; form: 'document' | 'content'; operand: Expression };

/**
 * A fact about the error that the nearest enclosing `try` handler caught. It stands in the tree only until control
 * flow is lowered, which settles where the fact is kept.
 */
export interface CaughtItem {
  kind: 'caught';
  /** `whole` is a `plport.error`. `handedBack` is the variable of that type in which a call gives the error of its callee. */
  item: 'sqlstate' | 'message' | 'detail' | 'context' | 'whole' | 'handedBack';
}
