import type { Commented, Identifier, Node, ObjectName, Option } from './common.js';
import type { BinaryOperator, Expression, Variable } from './expression.js';
import type {
  CommonTable,
  DerivedTable,
  Into,
  Query,
  RowLimit,
  SelectItem,
  TableFunction,
  TableReference,
  TableSource,
} from './query.js';
import type { Execute, ExecuteString } from './tsql.js';

export type DataStatement = QueryStatement | Insert | MultiInsert | Update | Delete | Merge;

export interface QueryStatement extends Commented {
  kind: 'queryStatement';
  query: Query;
}

export type WriteTarget = TableReference | DerivedTable | TableFunction;

interface Write extends Commented {
  with: CommonTable[];
  target: WriteTarget;
  top?: RowLimit;
  /** T-SQL allows two: one with `INTO` and one without. */
  output: Output[];
  /** Oracle's `RETURNING values INTO variables`. */
  returning?: { values: Expression[]; into: Into };
  /** T-SQL's `OPTION (...)`. */
  options?: Option[];
  errorLog?: ErrorLog;
}

/** Oracle's `LOG ERRORS`. */
export interface ErrorLog extends Node {
  table?: ObjectName;
  tag?: Expression;
  /** Absent for `UNLIMITED`. */
  rejectLimit?: number;
}

export interface Output extends Node {
  items: SelectItem[];
  into?: { table: TableReference; columns?: Identifier[] };
}

export interface Insert extends Write {
  kind: 'insert';
  columns?: Identifier[];
  /** `VALUES (...)` is a query whose body is `Values`. */
  source: Query | Execute | ExecuteString | { kind: 'defaultValues' } | { kind: 'record'; value: Expression };
}

/** Oracle's `INSERT ALL` and `INSERT FIRST`. */
export interface MultiInsert extends Commented {
  kind: 'multiInsert';
  mode: 'all' | 'first';
  branches: { when?: Expression; targets: MultiInsertTarget[] }[];
  otherwise: MultiInsertTarget[];
  query: Query;
}

export interface MultiInsertTarget extends Node {
  table: TableReference;
  columns?: Identifier[];
  values?: Expression[];
}

export interface SetClause extends Commented {
  kind: 'setClause';
  /**
   * Each column as its dotted name. Several for Oracle's `(a, b) = (SELECT ...)`; none for its `SET ROW =`
   * and for T-SQL's `SET @v = value`.
   */
  columns: Identifier[][];
  /** T-SQL's `@v = value` and `@v = column = value`. */
  variable?: Variable;
  /** T-SQL's `+=` and its like. */
  operator?: BinaryOperator;
  /** T-SQL's `column.WRITE(...)` and `column.modify(...)`: the value is that call. */
  mutator?: boolean;
  value: Expression;
}

interface Filtered extends Write {
  from: TableSource[];
  where?: Expression;
  /** `WHERE CURRENT OF`: a name or a variable. */
  currentOf?: Expression;
}

export interface Update extends Filtered {
  kind: 'update';
  set: SetClause[];
}

export interface Delete extends Filtered {
  kind: 'delete';
}

export interface Merge extends Write {
  kind: 'merge';
  source: TableSource;
  on: Expression;
  clauses: MergeClause[];
}

export interface MergeClause extends Commented {
  kind: 'mergeClause';
  when: 'matched' | 'not matched' | 'not matched by source';
  /** T-SQL's `AND condition`, or Oracle's `WHERE` after the action. */
  condition?: Expression;
  action:
    | { kind: 'mergeUpdate'; set: SetClause[]; deleteWhere?: Expression }
    | { kind: 'mergeDelete' }
    | { kind: 'mergeInsert'; columns?: Identifier[]; values?: Expression[] };
}
