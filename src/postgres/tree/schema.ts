import type { SequenceOptions } from '../../syntax/schema.js';
import type { Commented, Expression, ObjectName, Type } from './expression.js';
import type { Block } from './procedural.js';
import type { OrderItem, Query } from './query.js';

export type SchemaStatement =
  | CreateTable
  | AlterTable
  | CreateIndex
  | CreateView
  | Sequence
  | CreateSchema
  | CreateCompositeType
  | CreateDomain
  | CreateRoutine
  | CreateTrigger
  | Drop
  | Rename
  | CommentOn
  | Permission;

export interface CreateTable extends Commented {
  kind: 'createTable';
  name: ObjectName;
  persistence?: 'temporary' | 'unlogged';
  ifNotExists?: boolean;
  columns: ColumnDefinition[];
  constraints: Constraint[];
  ofType?: ObjectName;
  partitionBy?: { method: 'range' | 'list'; columns: string[] };
  /** A range has `from` and `values`, a list only `values`, and the default partition neither. */
  partitionOf?: { table: ObjectName; from?: Expression[]; values?: Expression[] };
  onCommit?: 'drop';
  /** `AS query`; only the names of the columns count then. */
  query?: Query;
  withNoData?: boolean;
}

export interface ColumnDefinition extends Commented {
  name: string;
  type: Type;
  notNull?: boolean;
  default?: Expression;
  identity?: { always: boolean; options: SequenceOptions; sequence?: string };
  /** `GENERATED ALWAYS AS (...) STORED`. */
  generated?: Expression;
  constraints?: Constraint[];
}

export type ReferentialAction = 'cascade' | 'set null' | 'set default' | 'no action';

export interface Constraint extends Commented {
  name?: string;
  /** On a column, the list of `columns` is not printed. */
  rule:
    | { kind: 'primaryKey'; columns: string[] }
    | { kind: 'unique'; columns: string[]; nullsNotDistinct?: boolean }
    | { kind: 'check'; condition: Expression }
    | {
        kind: 'foreignKey';
        columns: string[];
        table: ObjectName;
        referenced?: string[];
        onDelete?: ReferentialAction;
        onUpdate?: ReferentialAction;
      };
  deferrable?: 'immediate' | 'deferred';
  notValid?: boolean;
}

export interface AlterTable extends Commented {
  kind: 'alterTable';
  name: ObjectName;
  actions: TableAction[];
}

export type TableAction =
  | { kind: 'addColumn'; column: ColumnDefinition }
  | { kind: 'addConstraint'; constraint: Constraint }
  | { kind: 'dropColumn' | 'dropConstraint'; name: string; ifExists?: boolean; cascade?: boolean }
  | { kind: 'setType'; column: string; type: Type; using?: Expression }
  | { kind: 'setNotNull'; column: string; notNull: boolean }
  /** No value drops the default. */
  | { kind: 'setDefault'; column: string; value?: Expression }
  | { kind: 'addIdentity'; column: string; always: boolean; options: SequenceOptions }
  | { kind: 'renameColumn' | 'renameConstraint'; name: string; to: string }
  /** No name means `USER`: all but the internal triggers. */
  | { kind: 'switchTrigger'; name?: string; enable: boolean };

export interface CreateIndex extends Commented {
  kind: 'createIndex';
  name?: string;
  table: ObjectName;
  unique?: boolean;
  method?: 'hash';
  keys: OrderItem[];
  include?: string[];
  nullsNotDistinct?: boolean;
  where?: Expression;
}

export interface CreateView extends Commented {
  kind: 'createView';
  name: ObjectName;
  replace?: boolean;
  materialized?: boolean;
  columns?: string[];
  query: Query;
  checkOption?: boolean;
  /** Its tables are read with the rights of the caller, and not those of its owner. */
  securityInvoker?: boolean;
  withNoData?: boolean;
}

export interface Sequence extends Commented {
  kind: 'createSequence' | 'alterSequence';
  name: ObjectName;
  type?: Type;
  options: SequenceOptions;
}

/** Printed with `IF NOT EXISTS`. */
export interface CreateSchema extends Commented {
  kind: 'createSchema';
  name: string;
}

export interface Field extends Commented {
  name: string;
  type: Type;
}

export interface CreateCompositeType extends Commented {
  kind: 'createCompositeType';
  name: ObjectName;
  fields: Field[];
}

export interface CreateDomain extends Commented {
  kind: 'createDomain';
  name: ObjectName;
  base: Type;
  checks: Expression[];
}

export interface Parameter extends Commented {
  name: string;
  mode?: 'out' | 'inout';
  type: Type;
  default?: Expression;
}

/** Printed with `OR REPLACE`. */
export interface CreateRoutine extends Commented {
  kind: 'createRoutine';
  routine: 'function' | 'procedure';
  name: ObjectName;
  parameters: Parameter[];
  returns?: { kind: 'value' | 'setOf'; type: Type } | { kind: 'columns'; columns: Field[] };
  volatility?: 'immutable' | 'stable';
  strict?: boolean;
  securityDefiner?: boolean;
  /** `SET search_path`. */
  searchPath?: string[];
  /** Set where not every role may run it. */
  access?: RoutineAccess;
  /** A member of a package that its specification lacks, or a subprogram that stood inside another. */
  visibility?: 'private' | 'nested';
  /** `#variable_conflict`. */
  variableConflict?: 'use_column';
  /** A query makes the routine `LANGUAGE sql`. */
  body: Block | Query;
  /** The query is printed as `BEGIN ATOMIC`, and so is bound when the function is created. */
  atomic?: boolean;
}

/** Which of the source's grants let a role run a routine, and whose rights it had there. */
export interface RoutineAccess {
  /** The routine, package or type on which the right is granted. Absent for what only its own package calls. */
  securable?: ObjectName;
  /** T-SQL's table-valued functions take `select`. */
  privilege: 'execute' | 'select';
  /** Why it has its caller's rights, though in the source it had its owner's. */
  lostRights?: string;
}

/** Printed with `OR REPLACE`. */
export interface CreateTrigger extends Commented {
  kind: 'createTrigger';
  name: string;
  table: ObjectName;
  timing: 'before' | 'after' | 'instead of';
  events: { name: 'insert' | 'update' | 'delete'; columns?: string[] }[];
  oldTable?: string;
  newTable?: string;
  forEachRow: boolean;
  when?: Expression;
  function: ObjectName;
  arguments?: string[];
}

export type ObjectKind =
  | 'table'
  | 'view'
  | 'materialized view'
  | 'index'
  | 'sequence'
  | 'schema'
  | 'type'
  | 'domain'
  | 'function'
  | 'procedure'
  | 'routine'
  | 'trigger';

export interface ObjectReference {
  name: ObjectName;
  /** Picks one overload of a routine. */
  argumentTypes?: Type[];
  /** The table of a trigger or a column. */
  table?: ObjectName;
}

export interface Drop extends Commented {
  kind: 'drop';
  object: ObjectKind;
  targets: ObjectReference[];
  ifExists?: boolean;
  cascade?: boolean;
}

export interface Rename extends Commented {
  kind: 'rename';
  object: ObjectKind;
  target: ObjectReference;
  to: string;
}

export interface CommentOn extends Commented {
  kind: 'commentOn';
  object: ObjectKind | 'column';
  target: ObjectReference;
  text: string;
}

export interface Permission extends Commented {
  kind: 'permission';
  action: 'grant' | 'revoke';
  privileges: { name: string; columns?: string[] }[];
  on: {
    object: ObjectKind | 'all tables in schema' | 'all routines in schema';
    target: ObjectReference;
  };
  grantees: string[];
  grantOption?: boolean;
  /** `ALTER DEFAULT PRIVILEGES`: for the tables that are made later in the schema. */
  isDefault?: boolean;
  /** T-SQL's `DENY`: the right stays revoked, whatever is granted on the schema. */
  isDenial?: boolean;
  /**
   * It is meant for the routines whose `access` has this securable, or else has this privilege and is in the schema.
   * They are put in once the whole input is converted.
   */
  covers?: Pick<RoutineAccess, 'securable' | 'privilege'>;
}
