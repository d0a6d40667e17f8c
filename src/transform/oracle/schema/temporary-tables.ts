/**
 * A global temporary table is an unlogged table that never holds a committed row, so no connection sees another's.
 * At each commit, a trigger deletes the rows or moves them to a temporary table that inherits from this one.
 */
import type { Relation } from '../../../analyze/link/catalog.js';
import { temporaryTableKey } from '../../../diagnostics/catalogue/oracle-sql.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import { report, type Context, type Project } from '../../shared/context.js';
import { findRelation } from '../../shared/relations.js';
import { uniqueKeys } from './keys.js';

export function isGlobalTemporary(relation: Relation | undefined): boolean {
  return relation?.node.kind === 'createTable' && relation.node.temporary?.scope === 'global';
}

export function temporaryTable(
  node: source.CreateTable,
  { scope, onCommit }: NonNullable<source.CreateTable['temporary']>,
  table: pg.CreateTable,
  context: Context,
): pg.PlStatement[] {
  if (scope === 'private')
    return [{ ...table, persistence: 'temporary', onCommit: onCommit === 'drop' ? 'drop' : undefined }];
  const relation = findRelation(node.name, context);
  if (relation && uniqueKeys(relation).length > 0)
    report(context, temporaryTableKey, node, node.name.name.written);
  const keepsRows = onCommit === 'preserve rows';
  const filling: pg.Insert[] =
    table.query && keepsRows ? [{ kind: 'insert', table: make.table(table.name), source: table.query }] : [];
  return [
    { ...table, persistence: 'unlogged', withNoData: table.query !== undefined },
    make.callHelper(
      'make_rows_private',
      { kind: 'relationLiteral', name: table.name },
      make.string(onCommit),
    ),
    ...filling,
  ];
}

/** Whether the end of a transaction shows in a table that these statements use. */
export function usesTransactionTable(root: unknown, project: Project): boolean {
  const names = project.mentioned('transactionTable');
  return (
    names.size > 0 &&
    contains<source.TableSource>(root, (node) => node.kind === 'table' && names.has(node.name.name.name))
  );
}

/** For a `COMMIT` in PL/SQL, which seldom ends the PostgreSQL transaction. */
export function beforeCommit({ project }: Context): pg.PlStatement[] {
  return project.mentioned('transactionTable').size > 0 ? [make.callHelper('empty_transaction_tables')] : [];
}
