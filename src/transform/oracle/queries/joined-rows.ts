/** For the rewrites that put a `FROM` clause into an inner query, while the outer one still names its tables. */
import { unusedName, type BoundTable } from '../../../analyze/scope.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { rewrite } from '../../../syntax/walk.js';
import { fail, withTables, type Context } from '../../shared/context.js';
import type { ExpressionRule } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { columnName } from '../../shared/names.js';
import { type BoundFrom } from '../../shared/queries/from.js';

/** The rows of a `FROM` clause as one table, which has the columns that are asked of it. */
export class JoinedRows {
  readonly tables: BoundTable[];
  /** A lone table whose columns are not known is passed on whole. */
  private readonly isWhole: boolean;
  private readonly used = new Map<string, pg.SelectItem & { name: string }>();

  constructor(
    readonly bound: BoundFrom,
    private readonly outer: Context,
  ) {
    this.tables = bound.context.scope?.tables ?? [];
    this.isWhole = this.tables.length === 1 && this.tables.some(({ open }) => open);
  }

  /** An alias for the rows that hides no table of an enclosing query. */
  get alias(): string {
    return this.tables[0]?.alias ?? 'dual';
  }

  /** The select list of the inner query. It is complete once all else is converted. */
  items(): pg.SelectItem[] {
    return this.isWhole
      ? [{ value: make.STAR }]
      : [...this.used.values()].map(({ value, alias }) => ({ value, alias }));
  }

  /** A context in which the tables' columns are read from `alias`. `rule` is asked first. */
  readFrom(alias: string, rule: ExpressionRule): Context {
    const { outer } = this;
    // No name has a line break, so a column that is qualified by one is certainly of these tables.
    const marked = this.tables.map((table) => ({
      ...table,
      alias: this.isWhole ? alias : `${alias}\n${table.alias}`,
    }));
    const context = withTables(outer, marked, true);
    const override: ExpressionRule = (node, inner) => {
      const own = rule(node, inner);
      if (own || (node.kind !== 'name' && node.kind !== 'call')) return own ?? outer.override?.(node, inner);
      if (node.kind === 'call' && node.name.length < 3) return outer.override?.(node, inner);
      const value = convertExpression(node, { ...inner, override: outer.override });
      const expression = rewrite<pg.Expression, pg.Expression>(value.expression, (each) => {
        if (each.kind !== 'column') return undefined;
        if (each.table?.startsWith(`${alias}\n`))
          return make.column(this.use(each.name, each.table.slice(alias.length + 1)), alias);
        const isAssumed = !each.table && !value.column && inner.scope === context.scope;
        return isAssumed ? make.column(this.isWhole ? each.name : this.use(each.name), alias) : undefined;
      });
      return { ...value, expression };
    };
    return { ...context, override };
  }

  /** The select list with each `*` spelled out. */
  spelledOut(items: source.SelectItem[]): source.SelectItem[] {
    if (this.isWhole) return items;
    return items.flatMap((item) => {
      const { value, span } = item;
      if (value.kind !== 'star') return item;
      const shown = this.tables.filter(({ name }) => name === (value.qualifier.at(-1)?.name ?? name));
      if (shown.some(({ open }) => open))
        fail(unsupportedConstruct, item, '* here, of a table whose columns are not known');
      const columns = shown.flatMap((table) =>
        table.columns
          .filter(({ name }) => !table.merged?.has(name))
          .map(({ name, written, quoted = false }) => ({ table, name, written, quoted })),
      );
      // Those of USING come first.
      return columns
        .toSorted((left, right) => Number(this.isMerged(right.name)) - Number(this.isMerged(left.name)))
        .map(({ table, name, written, quoted }): source.SelectItem => ({
          kind: 'selectItem',
          span,
          value: { kind: 'name', span, parts: [identifier(table.name), { name, written, quoted }] },
        }));
    });
  }

  private isMerged(column: string): boolean {
    return this.tables.some(({ merged = [] }) => [...merged].some((name) => columnName(name) === column));
  }

  private use(column: string, table?: string): string {
    const key = `${table ?? ''}.${column}`;
    const known = this.used.get(key);
    if (known) return known.name;
    const isTaken = (name: string): boolean => [...this.used.values()].some((each) => each.name === name);
    const name = isTaken(column) ? unusedName(`${table ?? 'other'}_${column}`, isTaken) : column;
    // After a right or a full join, only the bare name of a USING column has the value of either side.
    const isOfEither =
      this.isMerged(column) && this.tables.some(({ alias, nullable }) => alias === table && nullable);
    const value = make.column(column, this.tables.length > 1 && !isOfEither ? table : undefined);
    this.used.set(key, { name, value, alias: name === column ? undefined : name });
    return name;
  }
}
