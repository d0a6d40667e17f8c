import type { Argument, Commented, Expression, ObjectName } from './expression.js';
import type { Block } from './procedural.js';
import type { Query, Write } from './query.js';
import type { SchemaStatement } from './schema.js';

/** What may stand both in a script and in a PL/pgSQL body. */
export type SqlStatement =
  Write | SchemaStatement | CallProcedure | Truncate | LockTable | Maintenance | SetParameter | CommentOnly;

/** What stands at the top level of a script. */
export type Statement = SqlStatement | QueryStatement | Do | TransactionCommand | Verbatim;

/** Text that is already PostgreSQL's, with its terminators: printed data, an override, or a command for psql. */
export interface Verbatim extends Commented {
  kind: 'verbatim';
  text: string;
  /** Statements that provide and need what it does. */
  standsFor: Statement[];
}

export interface QueryStatement extends Commented {
  kind: 'queryStatement';
  query: Query;
  /** Ends in psql's `\gexec`, which runs each value of the result as a statement. */
  executeResult?: boolean;
}

export interface Do extends Commented {
  kind: 'do';
  body: Block;
}

export interface CallProcedure extends Commented {
  kind: 'callProcedure';
  name: ObjectName;
  arguments: Argument[];
  /** The callee raises nothing: it gives its error in a parameter. */
  handsBack?: boolean;
  /** When the callee may commit or roll back. Where that is `forbidden`, the caller must keep it from doing so. */
  endsTransaction?: 'always' | 'onError' | 'forbidden';
  mayRollBack?: boolean;
  /** It must not run before the last definition of this relation that stands above it. */
  after?: ObjectName;
}

export interface Truncate extends Commented {
  kind: 'truncate';
  table: ObjectName;
  restartIdentity?: boolean;
  cascade?: boolean;
}

export interface LockTable extends Commented {
  kind: 'lockTable';
  tables: ObjectName[];
  mode: string;
  nowait?: boolean;
}

export interface Maintenance extends Commented {
  kind: 'maintenance';
  command: 'analyze' | 'refresh materialized view';
  name?: ObjectName;
}

export interface SetParameter extends Commented {
  kind: 'setParameter';
  /** Printed as it is; a custom setting has a dot. */
  name: string;
  /** None is `RESET`. */
  values: Expression[];
}

export interface TransactionCommand extends Commented {
  kind: 'transactionCommand';
  command: 'begin' | 'commit' | 'rollback' | 'savepoint' | 'rollback to savepoint' | 'release savepoint';
  savepoint?: string;
}

/** Holds the comments of something that left no statement. */
export interface CommentOnly extends Commented {
  kind: 'commentOnly';
}
