/** Names that a statement uses in a way that matters to the conversion of others. */
import type * as source from '../../syntax/index.js';
import { builtinName, calledName, cursorName, cursorUsed, lastName } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import { bareName, hasOption } from '../../syntax/parts.js';
import { headOf, putsDayFirst, reads, triggerSwitchOf } from '../../syntax/tsql-statements.js';
import type * as tsql from '../../syntax/tsql.js';
import { walkKinds } from '../../syntax/walk.js';
import { errorNumber, PREDEFINED } from '../oracle-errors.js';
import { grantsUse } from '../privileges.js';
import { asPermission, roleChangeOf } from '../role-changes.js';
import { noteValueUses } from './value-uses.js';
import { shiftedColumns, writtenTable } from './writes.js';

export type MentionKind =
  /** An index or a key is given the name. */
  | 'indexName'
  /** A trigger is on the table or view. */
  | 'triggerTarget'
  /** A trigger on the table rolls the transaction back. */
  | 'rollingBackTable'
  /** `@@ROWCOUNT` is read after a call of the procedure. */
  | 'countedProcedure'
  /** Code asks where an error arose. Its name is empty. */
  | 'errorPlace'
  /** Code, and not only a script's own statement, inserts into the table. */
  | 'insertedByCode'
  /** `table.column`: an `UPDATE` moves its values among the rows. */
  | 'shiftedColumn'
  /** `table.event`: a trigger runs instead of that. */
  | 'replacedWrite'
  /** A trigger enables or disables the trigger of this name, or those of `ALL ON table`. */
  | 'switchedTrigger'
  /** A `SET` puts the day before the month. Its name is empty. */
  | 'dayFirst'
  | 'createdRole'
  /** The role is given a right on a table or a routine. */
  | 'grantee'
  /** The kinds from here on are noted for Oracle alone. SQL reads or writes the table. */
  | 'usedTable'
  /** The relation is dropped, or its columns are changed. */
  | 'changedRelation'
  /** The rows of the temporary table last for a transaction. */
  | 'transactionTable'
  /** A `%TYPE` or a `%ROWTYPE` is anchored to the name. */
  | 'anchor'
  /** A handler or a pragma names the error of this number. */
  | 'handledError'
  /** The exception is tied to a number. */
  | 'numberedException'
  /** The package says `AUTHID DEFINER`. */
  | 'ownersPackage'
  | 'fetchedCursor'
  /** The variable is given the result of `RPAD`. */
  | 'paddedVariable'
  /** `routine.parameter`: it is anchored to a type, and multiplied or divided. */
  | 'scaledParameter'
  /** Text is appended to the variable, by `DBMS_LOB` or by `||`. */
  | 'appendedVariable'
  /** `ALTER SESSION` sets this parameter. */
  | 'sessionParameter'
  /** A routine leaves the cursor open, or uses it without opening it. */
  | 'handedOverCursor'
  /** `DBMS_OUTPUT.PUT` starts a line that another call may finish. Its name is empty. */
  | 'partialLine';

export type Mention = [kind: MentionKind, name: string];

type Note = (kind: MentionKind, name: string | number | undefined) => void;

const STORED_CODE = [
  'procedure',
  'function',
  'trigger',
  'createSubprogram',
  'package',
  'packageBody',
  'typeBody',
];
const SHARED_KINDS = new Set([
  'createIndex',
  'constraint',
  'createTable',
  'permission',
  'other',
  'execute',
  'insert',
  'update',
  'merge',
]);
const ORACLE_KINDS = new Set(['table', 'anchoredType', 'handler', 'pragma', 'call', 'fetch', 'name']);

const SET_ROWCOUNT = ['insert', 'update', 'delete', 'merge', 'table', 'fetch', 'executeString'];
const TSQL_KINDS = new Set([
  ...SET_ROWCOUNT,
  'call',
  'transaction',
  'variable',
  'execute',
  'values',
  'setOption',
  'switchTrigger',
  'alterTable',
]);

function noteShared(statement: source.TopLevelStatement, note: Note): void {
  if (statement.kind === 'trigger' && typeof statement.on !== 'string')
    note('triggerTarget', statement.on.name.name);
  walkKinds<source.TopLevelStatement | source.Constraint>(statement, SHARED_KINDS, (node) => {
    if (node.kind === 'insert' || node.kind === 'update' || node.kind === 'merge') {
      if (node.kind !== 'update' && node !== statement) note('insertedByCode', writtenTable(node));
      for (const column of shiftedColumns(node))
        note('shiftedColumn', `${writtenTable(node) ?? ''}.${column}`);
      return;
    }
    if (node.kind === 'createIndex' || node.kind === 'constraint') return note('indexName', node.name?.name);
    if (node.kind === 'createTable') return node.indexes.forEach(({ name }) => note('indexName', name.name));
    const change = roleChangeOf(node);
    if (change && 'name' in change) note('createdRole', change.name);
    const permission = node.kind === 'permission' ? node : asPermission(change);
    if (permission?.action === 'grant' && grantsUse(permission) && !STORED_CODE.includes(statement.kind))
      for (const { name } of permission.grantees) note('grantee', name);
  });
}

function noteHandedOverCursors(code: unknown, note: Note): void {
  const uses = new Map<string, Set<string>>();
  const noteUse = (cursor: source.Expression | undefined, use: string): void => {
    if (cursor) uses.set(cursorName(cursor), (uses.get(cursorName(cursor)) ?? new Set<string>()).add(use));
  };
  const kinds = ['subprogram', 'query', 'loop', 'attribute', 'open', 'fetch', 'close'];
  walkKinds<oracle.Statement | oracle.Subprogram | source.Expression | source.Query>(code, kinds, (node) => {
    if (node.kind === 'subprogram') noteHandedOverCursors(node.body, note);
    if (node.kind === 'subprogram' || node.kind === 'query') return false;
    if (node.kind === 'loop' && node.control?.kind === 'cursorControl') noteUse(node.control.cursor, 'loop');
    noteUse(cursorUsed(node), node.kind);
    return true;
  });
  for (const [name, used] of uses)
    if (used.has('open') ? !used.has('close') : !used.has('loop')) note('handedOverCursor', name);
}

function noteOracle(statement: source.TopLevelStatement, note: Note): void {
  if (statement.kind === 'package' && hasOption(statement, 'authid definer'))
    note('ownersPackage', statement.name.name.name);
  if (statement.kind === 'drop' && statement.object !== 'synonym')
    for (const { name } of statement.targets) note('changedRelation', name.name.name);
  if (statement.kind === 'alterTable' && statement.actions.some(({ kind }) => kind.endsWith('Column')))
    note('changedRelation', statement.name.name.name);
  if (
    statement.kind === 'createTable' &&
    statement.temporary &&
    statement.temporary.onCommit !== 'preserve rows'
  )
    note('transactionTable', statement.name.name.name);
  type Node =
    | source.NameReference
    | source.TableReference
    | source.TypeName
    | oracle.Handler
    | oracle.Pragma
    | source.Call
    | oracle.Fetch;
  walkKinds<Node>(statement, ORACLE_KINDS, (node) => {
    if (node.kind === 'table') note('usedTable', node.name.name.name);
    else if (node.kind === 'name' && node.parts.at(-1)?.name === 'format_error_backtrace')
      note('errorPlace', '');
    else if (node.kind === 'fetch') note('fetchedCursor', cursorName(node.cursor));
    else if (node.kind === 'anchoredType') note('anchor', node.anchor.at(-1)?.name);
    else if (node.kind === 'handler')
      for (const name of node.exceptions) note('handledError', PREDEFINED.get(name.at(-1)?.name ?? ''));
    else if (node.kind === 'pragma' && node.name === 'exception_init') {
      note('handledError', errorNumber(node.arguments[1]));
      note('numberedException', node.arguments[0] && bareName(node.arguments[0]));
    } else if (node.kind === 'call' && lastName(node) === 'format_error_backtrace') note('errorPlace', '');
    else if (
      node.kind === 'call' &&
      node.name.at(-1)?.name === 'put' &&
      builtinName(node.name) === 'dbms_output.put'
    )
      note('partialLine', '');
  });
  noteHandedOverCursors(statement, note);
  if (statement.kind !== 'insert') noteValueUses(statement, note);
}

function noteTsql(statement: tsql.Statement, note: Note): void {
  let called: string | undefined;
  if (statement.kind === 'trigger' && statement.timing === 'instead of' && typeof statement.on !== 'string')
    for (const event of statement.events) note('replacedWrite', `${statement.on.name.name}.${event}`);
  walkKinds<tsql.Statement | source.Expression | source.Values>(statement, TSQL_KINDS, (node) => {
    if (node.kind === 'call' && ['error_line', 'error_procedure'].includes(lastName(node) ?? ''))
      note('errorPlace', '');
    if (
      node.kind === 'transaction' &&
      node.action === 'rollback' &&
      statement.kind === 'trigger' &&
      typeof statement.on !== 'string'
    )
      note('rollingBackTable', statement.on.name.name);
    if (node.kind === 'setOption' && putsDayFirst(node)) note('dayFirst', '');
    if (statement.kind === 'trigger')
      for (const name of triggerSwitchOf(node)?.names ?? []) note('switchedTrigger', name);
    if (node.kind === 'variable' && node.name.name === '@@rowcount') note('countedProcedure', called);
    if (node.kind === 'execute') called = calledName(node)?.name.name;
    else if (SET_ROWCOUNT.includes(node.kind)) called = undefined;
    return node.kind !== 'values';
  });
}

/** `next` is the statement that follows it in its batch. */
export function mentionsOf(
  statement: source.TopLevelStatement,
  next: source.TopLevelStatement | undefined,
  dialect: source.Dialect,
): Mention[] {
  const mentions: Mention[] = [];
  const note: Note = (kind, name) => {
    if (name !== undefined) mentions.push([kind, String(name)]);
  };
  noteShared(statement, note);
  if (dialect === 'oracle') noteOracle(statement, note);
  else noteTsql(statement as tsql.Statement, note);
  if (statement.kind === 'execute' && reads(headOf(next as tsql.Statement | undefined), '@@rowcount'))
    note('countedProcedure', calledName(statement)?.name.name);
  return mentions;
}
