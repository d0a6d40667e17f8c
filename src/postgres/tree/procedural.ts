import type { Span } from '../../diagnostics/span.js';
import type { Commented, Expression, Type } from './expression.js';
import type { Query, Write } from './query.js';
import type { CommentOnly, SqlStatement } from './statement.js';

export type PlStatement =
  | SqlStatement
  | Block
  | Assign
  | SelectInto
  | Perform
  | If
  | CaseStatement
  | Loop
  | Jump
  | Return
  | ReturnNext
  | ReturnQuery
  | Raise
  | Execute
  | Open
  | Fetch
  | Close
  | GetDiagnostics
  | NullStatement
  | PendingStatement;

/** A list that is empty, or holds only comments, is printed with `NULL;`. */
export interface Block extends Commented {
  kind: 'block';
  label?: string;
  declarations: Declaration[];
  body: PlStatement[];
  handlers?: Handler[];
}

export type Declaration = VariableDeclaration | CommentOnly;

export interface VariableDeclaration extends Commented {
  kind: 'variableDeclaration';
  name: string;
  type: Type;
  notNull?: boolean;
  value?: Expression;
  /** Where conversion added the variable: the name that it wanted for it. */
  purpose?: string;
}

/** By PostgreSQL's name (`others`, `unique_violation`) or by code. */
export type Condition = { name: string } | { sqlstate: string };

export interface Handler extends Commented {
  conditions: Condition[];
  body: PlStatement[];
}

export interface Assign extends Commented {
  kind: 'assign';
  /** A variable, or fields and subscripts of one. */
  target: Expression;
  value: Expression;
  /** Conversion added it, though the variable is the author's. */
  isAdded?: boolean;
  /** The value is of a source type that the target holds whole. */
  fits?: boolean;
}

export interface Into {
  targets: Expression[];
  strict?: boolean;
}

/** `SELECT ... INTO`, or a write with `RETURNING ... INTO`. */
export interface SelectInto extends Commented {
  kind: 'selectInto';
  source: Query | Write;
  into: Into;
}

export interface Perform extends Commented {
  kind: 'perform';
  query: Query;
}

export interface If extends Commented {
  kind: 'if';
  /** The span is that of the condition in the source. */
  branches: { condition: Expression; body: PlStatement[]; span?: Span }[];
  otherwise?: PlStatement[];
}

export interface CaseStatement extends Commented {
  kind: 'caseStatement';
  operand?: Expression;
  branches: { when: Expression[]; body: PlStatement[] }[];
  otherwise?: PlStatement[];
}

/** `EXECUTE text USING values`, wherever a query may be dynamic. */
export interface DynamicQuery {
  kind: 'dynamicQuery';
  text: Expression;
  using: Expression[];
}

export interface Loop extends Commented {
  kind: 'loop';
  label?: string;
  control?:
    | { kind: 'whileControl'; condition: Expression }
    /** As printed: with `reverse`, `from` is the higher bound. */
    | {
        kind: 'rangeControl';
        index: string;
        from: Expression;
        to: Expression;
        reverse?: boolean;
        step?: Expression;
      }
    | { kind: 'queryControl'; targets: Expression[]; query: Query | Write | DynamicQuery }
    | { kind: 'arrayControl'; target: Expression; array: Expression };
  body: PlStatement[];
}

export interface Jump extends Commented {
  kind: 'exit' | 'continue';
  label?: string;
  when?: Expression;
}

export interface Return extends Commented {
  kind: 'return';
  value?: Expression;
}

export interface ReturnNext extends Commented {
  kind: 'returnNext';
  value?: Expression;
}

export interface ReturnQuery extends Commented {
  kind: 'returnQuery';
  query: Query | Write | DynamicQuery;
}

/** With no field set, the bare `RAISE` that throws the caught error again. */
export interface Raise extends Commented {
  kind: 'raise';
  level?: 'debug' | 'log' | 'notice' | 'warning' | 'exception';
  condition?: Condition;
  /** The text has a `%` for each argument, and `%%` for a percent sign. */
  format?: { text: string; arguments: Expression[] };
  /** It is the signal with which a block is rolled back. */
  isRollback?: boolean;
  /** A `plport.error` to raise. Like a pending statement, it is lowered before it is printed. */
  error?: Expression;
  using?: Partial<Record<'errcode' | 'message' | 'detail' | 'hint', Expression>>;
}

export interface Execute extends Commented {
  kind: 'execute';
  query: DynamicQuery;
  into?: Into;
  /** The text is known to be a query. So is one with a strict `INTO`; any other may write, and return values. */
  onlyReads?: boolean;
}

export interface Open extends Commented {
  kind: 'open';
  cursor: Expression;
  scroll?: boolean;
  query: Query | Write | DynamicQuery;
}

export interface Fetch extends Commented {
  kind: 'fetch';
  cursor: Expression;
  direction?: 'next' | 'prior' | 'first' | 'last' | 'absolute' | 'relative';
  offset?: Expression;
  targets: Expression[];
}

export interface Close extends Commented {
  kind: 'close';
  cursor: Expression;
}

export interface GetDiagnostics extends Commented {
  kind: 'getDiagnostics';
  stacked?: boolean;
  /** `item` is PostgreSQL's name in lower case: `row_count`, `pg_exception_detail`. */
  items: { target: Expression; item: string }[];
}

export interface NullStatement extends Commented {
  kind: 'nullStatement';
}

/**
 * Control flow with the sources' meaning, which PL/pgSQL lacks. Both dialects emit these, and `lowerControlFlow`
 * replaces them with the statements above; none reaches the printer.
 */
export type PendingStatement = Try | Goto | Label | TransactionStep;

/** A handled block that keeps the writes made before the error. */
export interface Try extends Commented {
  kind: 'try';
  span: Span;
  body: PlStatement[];
  handlers: Handler[];
  /** The parameter or variable that takes the error, where a routine hands it back. */
  record?: Expression;
}

export interface Goto extends Commented {
  kind: 'goto';
  span: Span;
  label: string;
}

export interface Label extends Commented {
  kind: 'label';
  name: string;
}

export interface TransactionStep extends Commented {
  kind: 'transactionStep';
  span: Span;
  step: 'begin' | 'commit' | 'rollback' | 'savepoint';
  /** The name that `savepoint` sets, or that `rollback` goes back to. */
  savepoint?: string;
  /** The source has no statement for it. */
  isImplied?: boolean;
}
