import type { Commented, Expression, ObjectName, Type } from './expression.js';

export interface Query {
  kind: 'query';
  with?: CommonTable[];
  body: QueryBody;
  orderBy?: OrderItem[];
  limit?: Expression;
  withTies?: boolean;
  offset?: Expression;
  /** `FOR UPDATE`. */
  lock?: { of?: string[]; wait?: 'nowait' | 'skip locked' };
}

export type QueryBody = Select | SetOperation | Values | Query;

export interface CommonTable extends Commented {
  name: string;
  columns?: string[];
  /** One such member makes the clause `WITH RECURSIVE`. */
  recursive?: boolean;
  /** Absent where PostgreSQL may choose. */
  materialized?: boolean;
  query: Query | Insert | Update | Delete;
  search?: { order: 'depth' | 'breadth'; by: string[]; set: string };
  cycle?: { columns: string[]; set: string; marked: Expression; unmarked: Expression; using: string };
}

export interface Select {
  kind: 'select';
  distinct?: boolean;
  distinctOn?: Expression;
  items: SelectItem[];
  from?: TableSource[];
  where?: Expression;
  groupBy?: (Expression | Grouping)[];
  having?: Expression;
}

export interface SelectItem extends Commented {
  value: Expression;
  alias?: string;
}

export interface Grouping {
  kind: 'grouping';
  form: 'rollup' | 'cube' | 'grouping sets';
  items: (Expression | Grouping)[];
}

export interface SetOperation {
  kind: 'setOperation';
  operator: 'union' | 'intersect' | 'except';
  all: boolean;
  left: QueryBody;
  right: QueryBody;
}

export interface Values {
  kind: 'values';
  rows: Expression[][];
}

export interface OrderItem {
  value: Expression;
  descending?: boolean;
  nulls?: 'first' | 'last';
}

export type TableSource = Table | DerivedTable | TableFunction | XmlTable | Join;

export interface Table {
  kind: 'table';
  name: ObjectName;
  alias?: string;
  columnAliases?: string[];
  sample?: { method: 'system' | 'bernoulli'; percent: Expression };
}

export interface DerivedTable {
  kind: 'derivedTable';
  query: Query;
  lateral?: boolean;
  alias: string;
  columnAliases?: string[];
}

export interface TableFunction {
  kind: 'tableFunction';
  call: Expression;
  lateral?: boolean;
  ordinality?: boolean;
  alias?: string;
  /** With types, the column definition list of a function that returns `record`. */
  columns?: { name: string; type?: Type }[];
}

export interface XmlTable {
  kind: 'xmlTable';
  namespaces?: { uri: string; prefix: string }[];
  path: Expression;
  document: Expression;
  /** A column with no type is `FOR ORDINALITY`. */
  columns: { name: string; type?: Type; path?: string }[];
  alias: string;
}

export interface Join {
  kind: 'join';
  type: 'inner' | 'left' | 'right' | 'full' | 'cross';
  left: TableSource;
  right: TableSource;
  on?: Expression;
  using?: string[];
  natural?: boolean;
}

export type Write = Insert | Update | Delete | Merge;

interface WriteBase extends Commented {
  with?: CommonTable[];
  table: Table;
}

export interface Insert extends WriteBase {
  kind: 'insert';
  columns?: string[];
  /** Absent for `DEFAULT VALUES`. */
  source?: Query;
  /** `ON CONFLICT (columns) DO NOTHING`; with no columns, for any key. */
  skipsRepeatsOf?: string[];
  returning?: SelectItem[];
}

/** Several columns take a row or a subquery. */
export interface SetClause extends Commented {
  columns: string[];
  /** The way to one field of a composite column. */
  fields?: string[];
  value: Expression;
}

interface Filtered extends WriteBase {
  /** `FROM` of an update, `USING` of a delete. */
  from?: TableSource[];
  where?: Expression;
  currentOf?: string;
  returning?: SelectItem[];
}

export interface Update extends Filtered {
  kind: 'update';
  set: SetClause[];
}

export interface Delete extends Filtered {
  kind: 'delete';
}

/** As PostgreSQL 15 has it, with no `RETURNING`. */
export interface Merge extends WriteBase {
  kind: 'merge';
  source: TableSource;
  on: Expression;
  clauses: MergeClause[];
}

export interface MergeClause extends Commented {
  matched: boolean;
  /** `NOT MATCHED BY SOURCE`, from PostgreSQL 17 on. */
  bySource?: boolean;
  condition?: Expression;
  action:
    | { kind: 'mergeUpdate'; set: SetClause[] }
    | { kind: 'mergeDelete' }
    | { kind: 'mergeInsert'; columns?: string[]; values?: Expression[] };
}
