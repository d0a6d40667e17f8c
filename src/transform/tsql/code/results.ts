/** How a body hands back its result sets. */
import type { Column } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { isWrite } from '../../shared/control/effects.js';
import { trace } from '../../shared/control/flow.js';
import type { QueryResult } from '../../shared/dialect.js';
import { isUserCall } from '../../shared/expressions/values.js';
import { columnName } from '../../shared/names.js';
import {
  asDerivedTable,
  coerceColumns,
  distinctNames,
  selectItem,
} from '../../shared/queries/map-columns.js';
import { resultName, withResultNames } from '../../shared/queries/result-names.js';
import { withComments } from '../../shared/statements.js';
import { targetType } from '../../shared/types.js';
import type { Frame } from './frame.js';

/** The columns of a body whose result sets all have one shape. */
export function singleShape(frame: Frame, context: Context): Column[] | undefined {
  const results = [...frame.results.values()];
  const [first] = results;
  if (!first || frame.forwardsCursors || results.some(({ open }) => open)) return undefined;
  const columns = distinctNames(first).map((name, index): Column => {
    const type = results
      .map((result) => result.columns[index]?.type)
      .find((each) => each?.kind !== 'null') ?? { kind: 'integer', bytes: 4 };
    return {
      name,
      written: first.columns[index]?.written ?? name,
      type:
        type.kind === 'string'
          ? { kind: 'string', fixed: false, caseless: !context.project.options.caseSensitive }
          : { ...type, domain: undefined },
    };
  });
  const fits = ({ type }: Column, index: number): boolean =>
    type.kind === 'null' ||
    (type.kind !== 'unknown' &&
      sameTree(
        targetType({ ...type, caseSensitive: false } as typeof type, 'signature', context),
        targetType(columns[index]?.type ?? type, 'signature', context),
      ));
  return results.every((result) => result.columns.length === columns.length && result.columns.every(fits))
    ? columns
    : undefined;
}

/** Whether one run may give two result sets, which a function would join into one. */
export function givesSeveral(list: pg.PlStatement[]): boolean {
  const flow = trace(list, [0], {
    key: String,
    step: (count, each) => Math.min(count + Number(each.kind === 'returnQuery'), 2),
    fails: () => false,
  });
  return [...flow.completed, ...flow.left.map(({ state }) => state)].includes(2);
}

export function returnedColumns(columns: Column[], context: Context): pg.CreateRoutine['returns'] {
  return {
    kind: 'columns',
    columns: columns.map((column) => ({
      name: resultName(column, context),
      type: targetType(column.type, 'signature', context),
    })),
  };
}

/** `columns` are those of `RETURNS TABLE`; without them, each result set is a cursor, added to the body's list. */
export function withResults(
  list: pg.PlStatement[],
  frame: Frame,
  columns: Column[] | undefined,
  context: Context,
): pg.PlStatement[] {
  // The count of a write is that of the rows which it gave, and opening a cursor has none.
  const all = everyStatement(list);
  const counts = new Set(
    columns
      ? []
      : all.filter(
          (each, index) =>
            each.kind === 'getDiagnostics' &&
            all[index - 1]?.kind === 'returnQuery' &&
            contains(all[index - 1], isWrite),
        ),
  );
  return replaceStatements(list, (statement) => {
    if (statement.kind === 'getDiagnostics' && counts.has(statement))
      return statement.items.map(({ target }) =>
        make.assign(
          target,
          make.call('coalesce', make.call('jsonb_array_length', outputRows(frame)), make.number(0)),
        ),
      );
    const result = statement.kind === 'returnQuery' ? frame.results.get(statement.query) : undefined;
    if (!result || statement.kind !== 'returnQuery') return undefined;
    if (columns)
      return [
        statement.query.kind === 'query'
          ? {
              ...statement,
              query: coerceColumns(
                result,
                columns.map(({ type }) => type),
                'exact',
                context,
              ),
            }
          : statement,
      ];
    const cursor = frame.body.singleton('v_result', make.type('refcursor'));
    const listed = make.assign(frame.cursorList(), make.binary(frame.cursorList(), '||', cursor));
    const { gathering, query } =
      contains(statement.query, isWrite) && !result.open
        ? gathered(result, frame, context)
        : {
            gathering: [],
            query:
              statement.query.kind === 'query'
                ? withResultNames({ ...result, query: statement.query }, context)
                : statement.query,
          };
    const isLate = gathering.length === 0 && dependsOnMoment(result.query);
    const opening: pg.PlStatement[] = isLate
      ? [
          { kind: 'open', cursor, scroll: true, query: materialized(query) },
          make.perform(make.helper('cursor_rows', cursor)),
        ]
      : [{ kind: 'open', cursor, query }];
    return withComments(
      [...gathering, make.assign(cursor, make.NULL), ...opening, listed],
      statement.comments,
    );
  });
}

/** These read what the connection or the clock has at the time. */
const OF_THE_MOMENT = new Set(
  `clock_timestamp current_setting lastval nextval pg_sequence_last_value context_info datefirst datepart error_passed_on
  last_identity last_row_version nesting_level object_id session_context week_start`.split(/\s+/),
);

/** A cursor has the rows of the moment of its `OPEN`, but calls functions only when it is read. */
function dependsOnMoment(query: pg.Query): boolean {
  return contains<pg.Expression>(query, (node) => {
    if (node.kind !== 'call') return node.kind === 'keyword' && node.word === 'current_user';
    return isUserCall(node) || OF_THE_MOMENT.has(node.name.name);
  });
}

/** A query that keeps its rows once the cursor has been run through. */
function materialized(query: pg.Open['query']): pg.Open['query'] {
  if (query.kind === 'dynamicQuery')
    return {
      ...query,
      text: make.concatenated(
        make.string('WITH result_set AS MATERIALIZED ('),
        query.text,
        make.string('\n) SELECT * FROM result_set'),
      ),
    };
  const all = make.select([make.STAR], { from: [make.table('result_set')] });
  return query.kind === 'query'
    ? { ...all, with: [{ name: 'result_set', materialized: true, query }] }
    : query;
}

function outputRows(frame: Frame): pg.Expression {
  return frame.body.singleton('v_output', make.type('jsonb'));
}

/** A cursor would not make a write until it is read, so the write is made first, and the cursor reads its rows back. */
function gathered(
  result: QueryResult,
  frame: Frame,
  context: Context,
): { gathering: pg.PlStatement[]; query: pg.Query } {
  const rows = outputRows(frame);
  const { source, table, values } = asDerivedTable(
    { ...result, query: { ...result.query, with: undefined } },
    'output',
  );
  const all = {
    ...make.select([make.call('jsonb_agg', make.column('output'))], { from: [source] }),
    with: result.query.with,
  };
  const columns = table.columns.map(({ name, type }) => ({
    name: columnName(name),
    type: targetType(type, 'signature', context),
  }));
  const items = values.map(({ expression }, index) =>
    selectItem(expression, result.columns[index]?.name ?? ''),
  );
  const written = make.query({
    kind: 'select',
    items,
    from: [{ kind: 'tableFunction', call: make.call('jsonb_to_recordset', rows), alias: 'output', columns }],
  });
  return {
    gathering: [{ kind: 'selectInto', source: all, into: { targets: [rows] } }],
    query: withResultNames({ query: written, columns: result.columns }, context),
  };
}

export function resultSet(result: QueryResult, frame: Frame): pg.ReturnQuery {
  frame.results.set(result.query, result);
  return { kind: 'returnQuery', query: result.query };
}
