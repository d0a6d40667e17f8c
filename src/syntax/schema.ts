import type { Commented, Identifier, Node, ObjectName, Option, TypeName } from './common.js';
import type { Expression } from './expression.js';
import type { OrderItem, Query } from './query.js';

/** Definitions that both dialects have, apart from routines and triggers. */
export type SchemaStatement =
  | CreateTable
  | AlterTable
  | CreateIndex
  | CreateView
  | SequenceDefinition
  | CreateSchema
  | CreateSynonym
  | CreateAliasType
  | CreateTableType
  | Drop
  | Truncate
  | Rename
  | CommentOn
  | Permission
  | SwitchTrigger;

export interface TableElements {
  columns: ColumnDefinition[];
  /** Those written at the level of the table; a column holds its own. */
  constraints: Constraint[];
  /** T-SQL's inline `INDEX`. */
  indexes: IndexDefinition[];
}

export interface CreateTable extends Commented, TableElements {
  kind: 'createTable';
  name: ObjectName;
  /** Oracle's global and private temporary tables. A T-SQL one is known by the `#` of its name. */
  temporary?: { scope: 'global' | 'private'; onCommit: 'delete rows' | 'preserve rows' | 'drop' };
  ifNotExists?: boolean;
  /** `AS SELECT`; the columns then have no types. */
  query?: Query;
  /** Oracle's `OF object_type`. */
  ofType?: ObjectName;
  partitioning?: Partitioning;
  /** Storage, `period for system_time`, `system_versioning`, `organization external`... */
  options: Option[];
}

/** Oracle's partitions by range or by list. */
export interface Partitioning {
  method: 'range' | 'list';
  columns: Identifier[];
  /** `INTERVAL` or `AUTOMATIC`: a row that fits no partition gets a new one. */
  grows: boolean;
  partitions: Partition[];
}

export interface Partition extends Node {
  name?: Identifier;
  /** The upper bound of a range, where `MAXVALUE` is a name; or the members of a list, or `DEFAULT`. */
  values: Expression[];
}

export interface ColumnDefinition extends Commented {
  kind: 'column';
  name: Identifier;
  type?: TypeName;
  /** Absent where the source does not say. */
  nullable?: boolean;
  default?: { value: Expression; constraintName?: Identifier; onNull?: boolean; withValues?: boolean };
  identity?: { generated: 'always' | 'by default' | 'by default on null'; options: SequenceOptions };
  computed?: { value: Expression; persisted: boolean };
  collation?: Identifier;
  /** Their `columns` name this column, unless the source lists others. */
  constraints: Constraint[];
  /** `rowguidcol`, `sparse`, `masked`, `generated always as row start`, `invisible`... */
  options: Option[];
}

export interface Constraint extends Commented {
  kind: 'constraint';
  name?: Identifier;
  rule: ConstraintRule;
  /** `clustered`, `using index`, `enable`, `disable`, `novalidate`, `deferrable`, `initially deferred`... */
  options: Option[];
}

export type ReferentialAction = 'cascade' | 'set null' | 'set default' | 'no action';

export type ConstraintRule =
  | { kind: 'primaryKey' | 'unique'; columns: Identifier[] }
  | { kind: 'check'; condition: Expression }
  | {
      kind: 'foreignKey';
      columns: Identifier[];
      table: ObjectName;
      referenced?: Identifier[];
      onDelete?: ReferentialAction;
      onUpdate?: ReferentialAction;
    }
  /** T-SQL's `DEFAULT value FOR column`. */
  | { kind: 'defaultFor'; column: Identifier; value: Expression };

export interface AlterTable extends Commented {
  kind: 'alterTable';
  name: ObjectName;
  /** T-SQL's `WITH NOCHECK`. */
  noCheck?: boolean;
  actions: TableAction[];
}

export type TableAction = Node &
  (
    | { kind: 'addColumn' | 'alterColumn'; column: ColumnDefinition }
    | { kind: 'addConstraint'; constraint: Constraint }
    | { kind: 'dropColumn' | 'dropConstraint'; name: Identifier; ifExists?: boolean; cascade?: boolean }
    | { kind: 'dropPrimaryKey'; cascade?: boolean }
    | { kind: 'renameColumn' | 'renameConstraint'; name: Identifier; to: Identifier }
    | { kind: 'renameTable'; to: Identifier }
    /** No names means all. */
    | { kind: 'switchConstraints' | 'switchTriggers'; names: Identifier[]; enable: boolean }
    | { kind: 'addPartition'; partition: Partition }
    | { kind: 'dropPartition' | 'truncatePartition'; name: Identifier }
    | { kind: 'otherAction'; option: Option }
  );

export interface IndexDefinition extends Commented {
  name: Identifier;
  unique: boolean;
  keys: OrderItem[];
  include: Identifier[];
  where?: Expression;
  /** `clustered`, `columnstore`, `bitmap`, `xml`, `spatial`, `indextype`, `ignore_dup_key`, storage. */
  options: Option[];
}

export interface CreateIndex extends IndexDefinition {
  kind: 'createIndex';
  table: ObjectName;
}

/** `replace` is `CREATE OR REPLACE` and `CREATE OR ALTER`. */
export type DefinitionMode = 'create' | 'replace' | 'alter';

export interface CreateView extends Commented {
  kind: 'createView';
  mode: DefinitionMode;
  name: ObjectName;
  materialized: boolean;
  columns?: Identifier[];
  query: Query;
  /** Oracle's object view: its type, the attributes that identify a row, and the view that it is `UNDER`. */
  object?: { type: ObjectName; key: Identifier[]; under?: Identifier };
  /** `check option`, `read only`, `schemabinding`, `build deferred`, `on commit`... */
  options: Option[];
}

/** Numbers are signed decimal text, because they may pass 2^53; `null` is `NO MINVALUE` and its like. */
export interface SequenceOptions {
  start?: string;
  /** `true` for `RESTART` with no value. */
  restart?: string | true;
  increment?: string;
  minimum?: string | null;
  maximum?: string | null;
  cache?: string | null;
  cycle?: boolean;
}

export interface SequenceDefinition extends Commented {
  kind: 'createSequence' | 'alterSequence';
  name: ObjectName;
  type?: TypeName;
  options: SequenceOptions;
  /** Oracle's `SESSION`. */
  isPerSession?: boolean;
}

export interface CreateSchema extends Commented {
  kind: 'createSchema';
  name: Identifier;
  /** `AUTHORIZATION`. */
  owner?: Identifier;
}

export interface CreateSynonym extends Commented {
  kind: 'createSynonym';
  name: ObjectName;
  public: boolean;
  target: ObjectName;
}

/** T-SQL's `CREATE TYPE name FROM type`. */
export interface CreateAliasType extends Commented {
  kind: 'createAliasType';
  name: ObjectName;
  base: TypeName;
  nullable?: boolean;
}

/** T-SQL's `CREATE TYPE name AS TABLE`. */
export interface CreateTableType extends Commented, TableElements {
  kind: 'createTableType';
  name: ObjectName;
  options: Option[];
}

export type DroppedObject =
  | 'table'
  | 'view'
  | 'materialized view'
  | 'index'
  | 'sequence'
  | 'schema'
  | 'synonym'
  | 'type'
  | 'type body'
  | 'procedure'
  | 'function'
  | 'trigger'
  | 'package'
  | 'package body';

export interface Drop extends Commented {
  kind: 'drop';
  object: DroppedObject;
  /** `table` is the one that a T-SQL index is on, in either spelling. */
  targets: { name: ObjectName; table?: ObjectName }[];
  ifExists: boolean;
  /** `CASCADE CONSTRAINTS` or `FORCE`. */
  cascade: boolean;
  /** Oracle's `PRESERVE TABLE`, of a materialized view. */
  preservesTable?: boolean;
}

export interface Truncate extends Commented {
  kind: 'truncate';
  table: ObjectName;
  options: Option[];
}

/** Oracle's `RENAME a TO b`. */
export interface Rename extends Commented {
  kind: 'rename';
  name: ObjectName;
  to: Identifier;
}

export interface CommentOn extends Commented {
  kind: 'commentOn';
  table: ObjectName;
  column?: Identifier;
  text: string;
}

export interface Permission extends Commented {
  kind: 'permission';
  action: 'grant' | 'revoke' | 'deny';
  /** Privileges or roles, lower-cased. */
  privileges: { name: string; columns?: Identifier[] }[];
  /** `class` is T-SQL's `SCHEMA::` and its like, or Oracle's `DIRECTORY`. */
  on?: { class?: string; name: ObjectName };
  grantees: Identifier[];
  grantOption: boolean;
}

/** `ENABLE TRIGGER ... ON table` and `ALTER TRIGGER ... ENABLE`. No names means all. */
export interface SwitchTrigger extends Commented {
  kind: 'switchTrigger';
  names: ObjectName[];
  table?: ObjectName;
  enable: boolean;
}
