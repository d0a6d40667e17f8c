import type * as pg from '../tree/index.js';
import { commented } from './comments.js';
import { expression } from './expressions.js';
import { clauses, concat, filledList, hanging, lines, words, type Doc } from './layout.js';
import { identifier, nameList, variableName } from './names.js';
import { afterKeyword, commentedClause, query, selectItem, withClause } from './queries.js';
import { fromClause, tableSource } from './sources.js';

function assignment({ columns, fields = [], value }: pg.SetClause): Doc {
  const [only] = columns;
  return words(
    columns.length === 1 && only !== undefined
      ? [only, ...fields].map(identifier).join('.')
      : nameList(columns),
    '=',
    expression(value),
  );
}

function returning(items: pg.SelectItem[] | undefined): Doc | undefined {
  return items?.length ? commentedClause('RETURNING', items, selectItem) : undefined;
}

function filter({ where, currentOf }: pg.Update | pg.Delete): Doc | undefined {
  return currentOf === undefined
    ? afterKeyword('WHERE', where)
    : `WHERE CURRENT OF ${variableName(currentOf)}`;
}

function mergeAction(action: pg.MergeClause['action']): Doc {
  switch (action.kind) {
    case 'mergeUpdate':
      return commentedClause('UPDATE SET', action.set, assignment);
    case 'mergeDelete':
      return 'DELETE';
    case 'mergeInsert':
      return clauses([
        words('INSERT', nameList(action.columns)),
        action.values ? concat('VALUES ', filledList(action.values.map(expression))) : 'DEFAULT VALUES',
      ]);
  }
}

function mergeClause(node: pg.MergeClause): Doc {
  const head = words(
    node.matched ? 'WHEN MATCHED' : 'WHEN NOT MATCHED',
    node.bySource && 'BY SOURCE',
    afterKeyword('AND', node.condition),
    'THEN',
  );
  return commented(node, hanging(head, mergeAction(node.action)));
}

/** Without the node's own comments. `into` is PL/pgSQL's clause for what is returned. */
export function write(node: pg.Write, into?: Doc): Doc {
  const common = withClause(node.with);
  const table = tableSource(node.table);
  switch (node.kind) {
    case 'insert':
      return clauses([
        common,
        words('INSERT INTO', table, nameList(node.columns)),
        node.source ? query(node.source) : 'DEFAULT VALUES',
        node.skipsRepeatsOf && words('ON CONFLICT', nameList(node.skipsRepeatsOf), 'DO NOTHING'),
        returning(node.returning),
        into,
      ]);
    case 'update':
      return clauses([
        common,
        concat('UPDATE ', table),
        commentedClause('SET', node.set, assignment),
        fromClause('FROM', node.from),
        filter(node),
        returning(node.returning),
        into,
      ]);
    case 'delete':
      return clauses([
        common,
        concat('DELETE FROM ', table),
        fromClause('USING', node.from),
        filter(node),
        returning(node.returning),
        into,
      ]);
    case 'merge':
      return lines(
        common,
        concat('MERGE INTO ', table),
        clauses([concat('USING ', tableSource(node.source)), afterKeyword('ON', node.on)]),
        ...node.clauses.map(mergeClause),
        into,
      );
  }
}
