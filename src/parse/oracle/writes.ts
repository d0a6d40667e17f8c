import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import * as tree from '../generated/oracle/OracleParser.js';
import { identifierOf, required, spanOf, wordsOf } from '../shared/nodes.js';
import { parenthesized } from '../shared/operators.js';
import { expression, expressions, optional, primary } from './expressions.js';
import { dotted, nameList, objectName, qualifiedName } from './names.js';
import { into, query, valuesQuery } from './queries.js';
import { reference } from './references.js';
import { collectionTable, table, tableHint, tableSource } from './table-sources.js';

export function dataStatement(parent: tree.DataStatementContext): source.DataStatement {
  const span = spanOf(parent);
  const context = parent.getChild(0) as
    | tree.QueryContext
    | tree.InsertContext
    | tree.MultiInsertContext
    | tree.UpdateContext
    | tree.DeletionContext
    | tree.MergeContext;
  if (context instanceof tree.QueryContext) return { kind: 'queryStatement', span, query: query(context) };
  if (context instanceof tree.MultiInsertContext) return multiInsert(context);
  const common = {
    span,
    with: [],
    output: [],
    target: writeTarget(context.writeTarget()),
    errorLog: errorLog(context.logErrors()),
  };
  if (context instanceof tree.MergeContext) {
    return {
      kind: 'merge',
      ...common,
      source: table(context.table()),
      on: expression(context.expression()),
      clauses: context.mergeClause().map(mergeClause),
    };
  }
  const clause = context.returning();
  const returning = clause && { values: expressions(clause.expressions()), into: into(clause.into()) };
  if (context instanceof tree.InsertContext) {
    const columns = context.nameList();
    return {
      kind: 'insert',
      ...common,
      returning,
      columns: columns && nameList(columns),
      source: insertSource(context),
    };
  }
  const cursor = context.writeFilter()?.reference();
  const filtered = {
    ...common,
    returning,
    where: optional(context.writeFilter()?.expression()),
    currentOf: cursor && reference(cursor),
  };
  if (context instanceof tree.DeletionContext) return { kind: 'delete', ...filtered, from: [] };
  return {
    kind: 'update',
    ...filtered,
    from: context.tableSource().map(tableSource),
    set: setClauses(context.setClauses()),
  };
}

function errorLog(context: tree.LogErrorsContext | undefined): source.ErrorLog | undefined {
  if (!context) return undefined;
  const [table, limit] = [context.dottedName(), context.NUMBER()];
  return {
    span: spanOf(context),
    table: table && qualifiedName(table),
    tag: optional(context.expression()),
    rejectLimit: limit ? Number(wordsOf(limit)) : context.REJECT() ? undefined : 0,
  };
}

function writeTarget(context: tree.WriteTargetContext): source.WriteTarget {
  const [span, name, inner, written] = [
    spanOf(context),
    context.objectName(),
    context.subquery(),
    context.name(),
  ];
  const alias = written && identifierOf(written);
  const partition = context.PARTITION() ?? context.SUBPARTITION();
  if (name)
    return {
      kind: 'table',
      span,
      name: objectName(name),
      alias,
      hints: partition ? [tableHint(partition, context.group())] : [],
    };
  return inner
    ? { kind: 'derivedTable', span, query: query(inner.query()), alias }
    : { ...collectionTable(required(context.collectionTable())), alias };
}

function insertSource(context: tree.InsertContext): source.Insert['source'] {
  const values = context.valuesList();
  if (!values) return query(required(context.query()));
  const [first] = expressions(values.expressions());
  return first && first.kind !== 'subquery' && !parenthesized.has(first)
    ? { kind: 'record', value: first }
    : valuesQuery(values);
}

function insertedRow(context: tree.InsertedRowContext | undefined): source.Expression[] | undefined {
  return context && (context.subquery() ? [primary(context.subquery())] : expressions(context.expressions()));
}

function multiInsert(context: tree.MultiInsertContext): source.MultiInsert {
  const targets = (holder: tree.MultiInsertContext | tree.InsertBranchContext): source.MultiInsertTarget[] =>
    holder.insertTarget().map((each) => {
      const [span, columns, log] = [spanOf(each), each.nameList(), each.logErrors()];
      return {
        span,
        table: {
          kind: 'table',
          span,
          name: objectName(each.objectName()),
          hints: log ? [{ span: spanOf(log), name: 'log errors' }] : [],
        },
        columns: columns && nameList(columns),
        values: insertedRow(each.insertedRow()),
      };
    });
  const branches = context
    .insertBranch()
    .map((branch) => ({ when: expression(branch.expression()), targets: targets(branch) }));
  const choices =
    branches.length > 0
      ? { branches, otherwise: targets(context) }
      : { branches: [{ targets: targets(context) }], otherwise: [] };
  return {
    kind: 'multiInsert',
    span: spanOf(context),
    mode: context.ALL() ? 'all' : 'first',
    ...choices,
    query: query(context.query()),
  };
}

function setClauses(context: tree.SetClausesContext): source.SetClause[] {
  return context.setClause().map((clause) => {
    const names = clause.nameList()?.dottedName() ?? [required(clause.dottedName())];
    return {
      kind: 'setClause',
      span: spanOf(clause),
      columns: names.filter((name) => wordsOf(name) !== 'row').map(dotted),
      value: expression(clause.expression()),
    };
  });
}

function mergeClause(context: tree.MergeClauseContext): source.MergeClause {
  const [set, columns] = [context.setClauses(), context.nameList()];
  const filter = (where: tree.WhereContext | undefined): source.Expression | undefined =>
    optional(where?.expression());
  return {
    kind: 'mergeClause',
    span: spanOf(context),
    when: set ? 'matched' : 'not matched',
    condition: filter(context._filter),
    action: set
      ? { kind: 'mergeUpdate', set: setClauses(set), deleteWhere: filter(context._deleteFilter) }
      : {
          kind: 'mergeInsert',
          columns: columns && nameList(columns),
          values: insertedRow(context.insertedRow()),
        },
  };
}

export function transaction(context: tree.TransactionContext): oracle.Transaction {
  const name = context.name();
  return {
    kind: 'transaction',
    span: spanOf(context),
    action: wordsOf(context.start) as 'commit',
    savepoint: name && identifierOf(name),
  };
}

export function lockTable(context: tree.LockTableContext): oracle.LockTable {
  const mode = context._modeWords.slice(0, -1).map(wordsOf).join(' ');
  return {
    kind: 'lockTable',
    span: spanOf(context),
    tables: context.objectName().map(objectName),
    mode,
    nowait: context.NOWAIT() !== undefined,
    hasTimeLimit: context.WAIT() !== undefined,
  };
}
