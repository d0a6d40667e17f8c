import type { Column } from '../../../analyze/types.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../context.js';

/** A table whose elements are being converted. */
export interface TableSetting {
  name: pg.ObjectName;
  /** Lower-cased, and without its schema. */
  sourceName?: string;
  columns: Column[];
  temporary?: boolean;
  /** With the columns in scope. */
  context: Context;
  /** What must follow the statement: the triggers that fill columns in. */
  after: pg.PlStatement[];
  /** What a trigger computes for a column at each write. */
  computed: Map<string, pg.Expression>;
}

export function tableSetting(
  name: pg.ObjectName,
  columns: Column[],
  outer: Context,
  temporary?: boolean,
  source?: source.Identifier,
): TableSetting {
  const indexed = columns.map((column) => ({ ...column, indexed: true }));
  // A table with no columns is one that the input does not define.
  const scope = {
    tables: [{ name: name.name, alias: name.name, columns: indexed, open: columns.length === 0 }],
  };
  return {
    name,
    sourceName: source?.name,
    columns,
    temporary,
    after: [],
    computed: new Map(),
    context: { ...outer, body: undefined, scope, isStored: true },
  };
}
