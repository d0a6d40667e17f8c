import type * as source from '../syntax/index.js';
import type { Relation } from './link/catalog.js';
import { UNKNOWN, type Column, type SqlType } from './types.js';

/** The columns of a table or a query. `open` says that it has more, which are not known. */
export interface Shape {
  columns: Column[];
  open?: boolean;
}

/** A member of a `FROM` clause, or the target of a write. */
export interface BoundTable extends Shape {
  /** What qualifies its columns in the source: the alias, or else the table's name. */
  name: string;
  /** What qualifies them in the output. */
  alias: string;
  /** Tells apart tables of one name in two schemas. */
  schema?: string;
  relation?: Relation;
  /** The name of the table itself, whatever its alias. */
  tableName?: string;
  /** For a collection of objects or records: the type of its rows. */
  rowType?: SqlType;
  /** On the optional side of an outer join. */
  nullable?: boolean;
  /** Columns that `USING` or `NATURAL` merged into those of an earlier table. */
  merged?: Set<string>;
}

interface BoundColumn {
  table: BoundTable;
  /** Absent when the table is open and the column is not among those known. */
  column?: Column;
  scope: QueryScope;
}

export interface QueryScope {
  parent?: QueryScope;
  tables: BoundTable[];
  commonTables?: Map<string, Shape>;
  /** Qualify every column in the output, because the rewritten statement has tables that the source has not. */
  qualifyColumns?: boolean;
}

function* outwards(innermost: QueryScope | undefined): Generator<QueryScope> {
  for (let scope = innermost; scope; scope = scope.parent) yield scope;
}

export function findCommonTable(innermost: QueryScope | undefined, name: string): Shape | undefined {
  for (const scope of outwards(innermost)) {
    const found = scope.commonTables?.get(name);
    if (found) return found;
  }
  return undefined;
}

/** The table that a qualifier such as `o` or `sales.orders` names. */
export function findTable(
  innermost: QueryScope | undefined,
  qualifier: string[],
): Omit<BoundColumn, 'column'> | undefined {
  let nearest: Omit<BoundColumn, 'column'> | undefined;
  const given = qualifier.at(-2);
  const schema = given === 'dbo' || given === 'public' ? undefined : given;
  for (const scope of outwards(innermost)) {
    const named = scope.tables.filter((table) => table.name === qualifier.at(-1));
    const exact = named.find((each) => each.schema === schema);
    if (exact) return { table: exact, scope };
    nearest ??= named[0] && { table: named[0], scope };
    if (nearest && !given) break;
  }
  return nearest;
}

/** The tables that one of this name would be taken for: those beside it, and outer ones of another schema. */
export function namesakes(
  innermost: QueryScope | undefined,
  name: string,
  schema: string | undefined,
): BoundTable[] {
  return [...outwards(innermost)].flatMap((scope) =>
    scope.tables.filter((table) => table.name === name && (scope === innermost || table.schema !== schema)),
  );
}

/** The column that a dotted name certainly means. A bare name is not assumed to be in an open table. */
export function findColumn(innermost: QueryScope | undefined, parts: string[]): BoundColumn | undefined {
  const name = parts.at(-1);
  const columnOf = (table: BoundTable): Column | undefined =>
    table.columns.find((each) => each.name === name);
  if (parts.length > 1) {
    const found = findTable(innermost, parts.slice(0, -1));
    // Oracle lets two tables have one alias.
    const twin = found?.scope.tables.find(
      (each) => each.name === found.table.name && each.schema === found.table.schema && columnOf(each),
    );
    if (found && twin) found.table = twin;
    const column = found && columnOf(found.table);
    return found && (column || found.table.open) ? { ...found, column } : undefined;
  }
  for (const scope of outwards(innermost)) {
    for (const table of scope.tables) {
      const column = columnOf(table);
      if (column) return { table, column, scope };
    }
  }
  return undefined;
}

/** Whether a bare name that is not found could still be a column. */
export function hasOpenTable(innermost: QueryScope | undefined): boolean {
  return [...outwards(innermost)].some((scope) => scope.tables.some((table) => table.open));
}

/** An alias that no table in scope has. */
export function freshAlias(innermost: QueryScope | undefined, wanted: string): string {
  const taken = new Set(
    [...outwards(innermost)].flatMap((scope) => scope.tables.map((table) => table.alias)),
  );
  return unusedName(wanted, (name) => taken.has(name));
}

/** `wanted`, `wanted_2`, `wanted_3`... */
export function numberedName(wanted: string, count: number): string {
  return count === 1 ? wanted : `${wanted}_${count}`;
}

/** The first numbered name that is free. */
export function unusedName(wanted: string, isTaken: (name: string) => boolean): string {
  let count = 1;
  while (isTaken(numberedName(wanted, count))) count++;
  return numberedName(wanted, count);
}

/** The columns of a query as a view or a derived table shows them, under the names that it lists, if any. */
export function renamedColumns(shape: Shape, names: source.Identifier[] | undefined): Shape {
  if (!names) return { columns: shape.columns, open: shape.open };
  const columns = names.map(({ name, written, quoted }, index): Column => {
    const column = shape.open ? undefined : shape.columns[index];
    return { type: UNKNOWN, ...column, name, written, quoted };
  });
  return { columns };
}
