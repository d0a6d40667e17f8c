/** Cursors. Each is a `refcursor` variable, opened for the query of the declaration that ran last. */
import { writtenTable } from '../../../analyze/index/writes.js';
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import { cursorMissesChange, cursorNotShared } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { conjuncts } from '../../../syntax/parts.js';
import { reads } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { sameTree, walk } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { convertQuery } from '../../shared/dispatch.js';
import { omitted } from '../../shared/statements.js';
import { targetType } from '../../shared/types.js';
import { allOfKind, assignedVariables, bodyReads, perBody } from '../lookups.js';
import type { Frame } from './frame.js';

export interface Cursor {
  variable?: pg.Expression;
  /** The declarations that may be in force. One that was built at run time has no `result`. */
  queries: {
    query: pg.Query | pg.DynamicQuery;
    result?: QueryResult;
    scroll?: boolean;
    /** The variables that take its row first. */
    fetched?: Value[];
  }[];
  /** Holds the number of the declaration that ran, where branches have one each. */
  chosen?: pg.Expression;
  /** It has been opened since it was last declared. */
  opened?: boolean;
  /** It is given other cursors, so its columns are not known. */
  shared?: boolean;
  /** Its declaration was not converted, and raises an error before anything can open it. */
  unconverted?: boolean;
}

export function cursorKey(cursor: tsql.CursorName): string {
  return (cursor.kind === 'variable' ? cursor.name : cursor.parts[0])?.name ?? '';
}

export function cursorOf(name: tsql.CursorName, frame: Frame): Cursor & { variable: pg.Expression } {
  const key = cursorKey(name);
  const declared = frame.variables.get(key)?.expression;
  const cursor =
    frame.cursors.get(key) ?? (declared ? { queries: [] } : fail(undeclaredName, name, `the cursor ${key}`));
  frame.cursors.set(key, cursor);
  return Object.assign(cursor, {
    variable: cursor.variable ?? declared ?? frame.body.temporary(`v_${key}`, make.type('refcursor')),
  });
}

export function isWrittenThrough(cursor: tsql.CursorName, frame: Frame): boolean {
  return (['update', 'delete'] as const).some((kind) =>
    allOfKind(frame.statements, kind).some(({ currentOf }) => sameTree(currentOf, cursor)),
  );
}

/** The variable for the cursor of a `WHERE CURRENT OF`. */
export function cursorVariable(cursor: source.Expression, frame: Frame): string | undefined {
  const variable =
    cursor.kind === 'name' || cursor.kind === 'variable' ? cursorOf(cursor, frame).variable : undefined;
  return variable?.kind === 'variable' ? variable.name : undefined;
}

const usesByCursor = perBody((body) => {
  const found = new Map<string, tsql.Statement[]>();
  walk<tsql.Statement>(body, (each) => {
    if (!('cursor' in each)) return;
    const uses = found.get(cursorKey(each.cursor)) ?? [];
    uses.push(each);
    found.set(cursorKey(each.cursor), uses);
  });
  return found;
});

/** The statements about one cursor, in the order written. */
export function usesOf(name: tsql.CursorName, frame: Frame): tsql.Statement[] {
  return usesByCursor(frame.statements).get(cursorKey(name)) ?? [];
}

function laterUses(name: tsql.CursorName, { span }: source.Node, frame: Frame): tsql.Statement[] {
  return usesOf(name, frame).filter((each) => each.span.start > span.start);
}

/** Adds a declaration. If the next `OPEN` may see another one, the statements note that this is the one that ran. */
export function declareQuery(
  name: tsql.CursorName,
  at: source.Node,
  query: Cursor['queries'][number],
  frame: Frame,
): pg.PlStatement[] {
  const known = frame.cursors.get(cursorKey(name));
  const cursor: Cursor = {
    ...known,
    queries: [...(known?.opened ? [] : (known?.queries ?? [])), query],
    opened: false,
  };
  frame.cursors.set(cursorKey(name), cursor);
  const next = laterUses(name, at, frame)[0];
  const hasRivals =
    cursor.queries.length > 1 || next?.kind === 'declareCursor' || query.query.kind === 'dynamicQuery';
  if (!hasRivals) return [];
  cursor.chosen ??= frame.body.temporary(`v_${cursorKey(name).replace('@', '')}_query`, make.type('integer'));
  return [make.assign(cursor.chosen, make.number(cursor.queries.length))];
}

/** The query keeps the values that its variables had at `DECLARE`, so those that change before an `OPEN` are copied. */
function declareCursor(node: tsql.DeclareCursor, frame: Frame, context: Context): pg.PlStatement[] {
  // If its query cannot be converted, the cursor is still declared for the statements that use it.
  if (!frame.cursors.has(cursorKey(node.cursor)))
    frame.cursors.set(cursorKey(node.cursor), { queries: [], unconverted: true });
  const uses = laterUses(node.cursor, node, frame);
  const redeclared = uses.findIndex(
    ({ kind }, index) =>
      kind === 'declareCursor' && uses.slice(0, index).some((each) => each.kind === 'open'),
  );
  const opened =
    uses.slice(0, redeclared < 0 ? undefined : redeclared).findLast(({ kind }) => kind === 'open')?.span
      .start ?? 0;
  const [saved, copies] = [new Map(frame.variables), [] as pg.Assign[]];
  for (const {
    name: { name },
    span,
  } of assignedVariables(frame.statements)) {
    if (span.start <= node.span.end || span.start >= opened || !reads(node.query, name)) continue;
    const value = frame.variables.get(name);
    if (!value || value !== saved.get(name)) continue;
    const copy = frame.body.temporary(
      `v_declared_${name.slice(1)}`,
      targetType(value.type, 'variable', context),
    );
    copies.push(make.assign(copy, value.expression));
    frame.variables.set(name, { ...value, expression: copy });
  }
  try {
    const result = convertQuery(node.query, context);
    warnOfChangesAhead(node, frame, context);
    // PostgreSQL knows the current row of a sorted or joined query only if the query locks it.
    const locks = isWrittenThrough(node.cursor, frame);
    const query: pg.Query = locks ? { ...result.query, lock: {} } : result.query;
    return [
      ...copies,
      ...declareQuery(node.cursor, node, { query, result, scroll: scrolls(node) && !locks }, frame),
    ];
  } finally {
    saved.forEach((value, name) => frame.variables.set(name, value));
  }
}

/** SQL Server's default cursor sees the changes that are made while it is open. PostgreSQL's has the rows of its `OPEN`. */
function warnOfChangesAhead(node: tsql.DeclareCursor, frame: Frame, context: Context): void {
  if (node.options.some((option) => option === 'static' || option === 'insensitive')) return;
  const uses = laterUses(node.cursor, node, frame);
  const [start = Infinity, end = Infinity] = ['open', 'close'].map(
    (wanted) => uses.find(({ kind }) => kind === wanted)?.span.start,
  );
  const [tables, columns] = [new Set<string | undefined>(), new Set<string | undefined>()];
  walk<source.TableSource | source.Expression>(node.query, (each) => {
    if (each.kind === 'table') tables.add(each.name.name.name);
    if (each.kind === 'name') columns.add(lastName(each));
  });
  const setsOtherRows = ({ set, where, currentOf }: source.Update): boolean =>
    !currentOf &&
    set.some((clause) => columns.has(clause.columns[0]?.at(-1)?.name)) &&
    !(
      where &&
      conjuncts(where).some(
        (test) =>
          test.kind === 'comparison' &&
          test.operator === '=' &&
          [test.left, test.right].some(({ kind }) => kind === 'variable'),
      )
    );
  const change = [
    ...allOfKind(frame.statements, 'insert'),
    ...allOfKind(frame.statements, 'update').filter(setsOtherRows),
  ].find((each) => each.span.start > start && each.span.start < end && tables.has(writtenTable(each)));
  if (change) report(context, cursorMissesChange, change, cursorKey(node.cursor));
}

export function scrolls({ options }: tsql.DeclareCursor): boolean {
  return options.some((option) => ['scroll', 'static', 'keyset', 'dynamic'].includes(option));
}

/** `SET @cursor = other`; nothing for any other assignment. */
export function shareCursor(
  { variable, value }: tsql.SetVariable,
  frame: Frame,
  context: Context,
): pg.PlStatement[] | undefined {
  if (frame.variable(variable).type.kind !== 'cursor' || (value.kind !== 'name' && value.kind !== 'variable'))
    return undefined;
  const [own, other] = [cursorOf(variable, frame), cursorOf(value, frame)];
  if (other.queries.length > 0 && !other.opened) report(context, cursorNotShared, value);
  Object.assign(own, { queries: other.queries, chosen: other.chosen, opened: true, shared: true });
  return [make.assign(own.variable, other.variable)];
}

function open(node: tsql.CursorCommand, frame: Frame): pg.PlStatement[] {
  const cursor = cursorOf(node.cursor, frame);
  const { variable, queries, chosen } = cursor;
  if (queries.length === 0 && cursor.unconverted) return omitted(node);
  if (queries.length === 0)
    fail(undeclaredName, node.cursor, `the query of the cursor ${cursorKey(node.cursor)}`);
  cursor.opened = true;
  const opens = queries.map(({ query, scroll }): pg.Open => ({
    kind: 'open',
    cursor: variable,
    scroll,
    query,
  }));
  const branches = opens.map((each, index) => ({
    condition: make.binary(chosen ?? make.NULL, '=', make.number(index + 1)),
    body: [each],
  }));
  const opening: pg.PlStatement[] = opens.length > 1 ? [{ kind: 'if', branches }] : opens;
  const counting = bodyReads(frame.statements, '@@cursor_rows')
    ? [make.assign(frame.counter('cursor_rows'), rowsOf(cursor))]
    : [];
  // The variable would otherwise keep the name of a cursor that an earlier pass left open.
  return [make.assign(variable, make.NULL), ...opening, ...counting];
}

/** A cursor that does not scroll is dynamic in SQL Server, which tells no count for it. */
function rowsOf({ variable, queries }: Cursor & { variable: pg.Expression }): pg.Expression {
  return queries.every(({ scroll }) => scroll) ? make.helper('cursor_rows', variable) : make.number(-1);
}

export function closeIfOpen(cursor: pg.Expression): pg.PlStatement {
  const isOpen = make.binary(make.helper('cursor_status', cursor), '=', make.number(1));
  return make.ifThen(isOpen, [{ kind: 'close', cursor }]);
}

/** `DEALLOCATE` also closes a cursor, unless a variable still refers to it. */
function deallocate({ cursor }: tsql.CursorCommand, frame: Frame): pg.PlStatement[] {
  const variable = frame.cursors.get(cursorKey(cursor))?.variable;
  const isClosed = usesOf(cursor, frame).some(({ kind }) => kind === 'close');
  const isShared = [...frame.cursors.values()].some(({ shared }) => shared);
  return variable && !isClosed && !isShared ? [closeIfOpen(variable)] : [];
}

export function cursorStatus(node: source.Call, frame: Frame | undefined): pg.Expression {
  const name = node.arguments[1]?.value;
  const variable =
    name?.kind === 'literal' ? frame?.cursors.get(name.value.toLowerCase())?.variable : undefined;
  return variable ? make.helper('cursor_status', variable) : make.number(-3);
}

export function convertCursorStatement(
  node: tsql.DeclareCursor | tsql.CursorCommand,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  switch (node.kind) {
    case 'declareCursor':
      return declareCursor(node, frame, context);
    case 'open':
      return open(node, frame);
    case 'close': {
      // A cursor that became a `FOR` loop has no variable.
      const cursor = frame.cursors.get(cursorKey(node.cursor))?.variable;
      return cursor ? [{ kind: 'close', cursor }] : [];
    }
    case 'deallocate':
      return deallocate(node, frame);
  }
}
