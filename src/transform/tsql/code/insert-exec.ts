/** `INSERT ... EXEC`. */
import { DECIMAL } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import { replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { rewrite, sameTree, type Kinded } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { typed } from '../../shared/expressions/values.js';
import { targetType } from '../../shared/types.js';
import { insertColumns } from '../../shared/writes/statements.js';
import { bindTarget } from '../../shared/writes/store.js';
import { convertWrite } from '../writes/index.js';
import { convertExecute } from './dispatch.js';
import { executeText } from './dynamic-sql.js';
import { CURSOR_LIST, type Frame } from './frame.js';
import { addToRowCount, rowCountInto, setRowCount } from './rowcount.js';

type InsertExecute = source.Insert & { source: tsql.Execute | tsql.ExecuteString };

export function isInsertExecute(node: Kinded): node is InsertExecute {
  return node.kind === 'insert' && ['execute', 'executeString'].includes((node as source.Insert).source.kind);
}

/** One query gives a plain `INSERT ... SELECT`. The rows of anything else are fetched and inserted one at a time. */
export function insertExecute(
  node: InsertExecute,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const [earlier, forwarded] = [new Set(frame.results.keys()), frame.forwardsCursors];
  frame.forwardsCursors = false;
  const list =
    node.source.kind === 'execute'
      ? convertExecute(node.source, frame, context)
      : executeText(node.source, frame, context, { givesRows: true });
  const results = new Map([...frame.results].filter(([query]) => !earlier.has(query)));
  for (const query of results.keys()) frame.results.delete(query);
  const givesCursors = frame.forwardsCursors as boolean;
  frame.forwardsCursors = forwarded;

  const { table } = bindTarget(node.target, context);

  let fetched: { targets: pg.Expression[]; insert: pg.PlStatement[] } | undefined;
  const oneRow = (): NonNullable<typeof fetched> => {
    if (fetched) return fetched;
    const { columns } = insertColumns(node.columns, table, context);
    if (table.open && !node.columns)
      fail(unsupportedConstruct, node, 'INSERT ... EXEC into a table whose columns are not known');
    const values = columns.map(({ name, type: own }) => {
      // A fetch into an integer would round a fraction, which SQL Server cuts off.
      const type = own.kind === 'integer' ? DECIMAL : own;
      return typed(
        frame.body.temporary(`v_new_${name.replace(/\W/g, '_')}`, targetType(type, 'variable', context)),
        type,
      );
    });
    const targets = values.map(({ expression }) => expression);
    const { write } = convertWrite(node, context, { rows: { query: make.select(targets), columns, values } });
    return (fetched = { targets, insert: [write, ...addToRowCount(count)] });
  };

  const inserting = replaceStatements(list, (statement) => {
    const rows = statement.kind === 'returnQuery' ? results.get(statement.query) : undefined;
    if (!rows || statement.kind !== 'returnQuery') return undefined;
    if (statement.query.kind !== 'query' || statement.query.with?.some(({ query }) => query.kind !== 'query'))
      return [
        {
          kind: 'loop',
          control: { kind: 'queryControl', targets: oneRow().targets, query: statement.query },
          body: oneRow().insert,
        },
      ];
    const { write } = convertWrite(node, context, { rows });
    if (!count) return [write];
    const added = frame.counter('inserted_rows');
    return [write, ...rowCountInto(added), ...addToRowCount(count, added)];
  });
  const opening = setRowCount(count, 0);
  if (!givesCursors) return [...opening, ...inserting];

  const sets = frame.body.temporary('v_result_sets', CURSOR_LIST);
  const cursor = frame.body.singleton('v_result', make.type('refcursor'));
  const fetching: pg.PlStatement[] = [
    { kind: 'fetch', cursor, targets: oneRow().targets },
    { kind: 'exit', when: make.not(make.keyword('found')) },
    ...oneRow().insert,
  ];
  return [
    ...opening,
    make.assign(sets, make.string('{}')),
    ...rewrite<pg.Expression, pg.PlStatement[]>(inserting, (each) =>
      sameTree(each, frame.cursorList()) ? sets : undefined,
    ),
    {
      kind: 'loop',
      control: { kind: 'arrayControl', target: cursor, array: sets },
      body: [
        { kind: 'loop', body: fetching },
        { kind: 'close', cursor },
      ],
    },
  ];
}
