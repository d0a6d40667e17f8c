/**
 * A function's table variables, as arrays. A temporary table is a change to the catalogue, which a replica refuses, and which
 * takes a lock that lasts to the end of the transaction, for each call.
 */
import { tableVariableAsTable } from '../../../../diagnostics/catalogue/code.js';
import * as make from '../../../../postgres/build.js';
import {
  everyStatement,
  listsOf,
  mapLists,
  replaceStatements,
} from '../../../../postgres/statement-lists.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { contains, rewrite, walk } from '../../../../syntax/walk.js';
import { report, type Context } from '../../../shared/context.js';
import { isWrite } from '../../../shared/control/effects.js';
import { targetName } from '../../../shared/names.js';
import { withComments } from '../../../shared/statements.js';
import { ROW_ID } from '../../writes/row-key.js';
import { Frame } from '../frame.js';
import { ownTable } from '../temporary-tables.js';
import { rowTypeOf, rulesOf } from './row-type.js';
import { lastIdentity, PLACE, writeToArray, type ArrayTable } from './writes.js';

/** A table variable of a function, as a temporary table would define it. */
export interface DeclaredTable {
  variable: source.Identifier;
  table: pg.CreateTable;
  /** Its unique indexes, and the triggers that fill its columns. */
  additions: pg.PlStatement[];
}

type PlainWrite = pg.Insert | pg.Update | pg.Delete;

/** The write that a statement is, also where it gives back the identity. */
function writeOf(statement: pg.PlStatement, name: string): PlainWrite | undefined {
  const node =
    statement.kind === 'selectInto' && statement.source.kind === 'insert' ? statement.source : statement;
  const isPlain =
    (node.kind === 'insert' && !node.skipsRepeatsOf) ||
    ((node.kind === 'update' || node.kind === 'delete') && !node.currentOf);
  return isPlain && !node.table.name.schema && node.table.name.name === name ? node : undefined;
}

/** An array takes no `MERGE`, no `OUTPUT`, and nothing that needs a table's sequence, triggers or cursors. */
function fitsArray({ table, additions }: DeclaredTable, list: pg.PlStatement[]): boolean {
  const { name } = table.name;
  const plain = new Set<unknown>(everyStatement(list).map((each) => writeOf(each, name)));
  return (
    additions.every(({ kind }) => kind === 'createIndex') &&
    table.columns.every((column) => column.name !== PLACE) &&
    !contains<pg.Write | pg.Expression>(list, (node) =>
      isWrite(node)
        ? (node as pg.Write).table.name.name === name && !plain.has(node)
        : node.kind === 'relationLiteral' && node.name.name === name,
    )
  );
}

/** A statement that reads the array in the place of the table. */
function readingArray<Root>(
  root: Root,
  { table, array }: ArrayTable,
  shortName: string,
): { root: Root; rowsOf: (node: pg.Table) => pg.TableFunction } {
  const { name } = table.name;
  type Node = pg.TableSource | pg.Expression | pg.Write;
  const isTaken = contains<Node>(
    root,
    (node) =>
      ('alias' in node && node.alias === shortName) ||
      (node.kind === 'table' && node.name.name === shortName) ||
      (node.kind === 'column' && node.name === shortName),
  );
  const renamed = (alias: string | undefined): string | undefined =>
    alias === name && !isTaken ? shortName : alias;
  const [aliases, placed] = [new Set<string | undefined>(), new Set<string | undefined>()];
  walk<Node>(root, (node) => {
    if (node.kind === 'table' && node.name.name === name) aliases.add(node.alias ?? name);
    if (node.kind === 'column' && node.name === ROW_ID) placed.add(node.table);
  });
  const rowsOf = ({ alias = name, columnAliases }: pg.Table): pg.TableFunction => ({
    kind: 'tableFunction',
    call: make.call('unnest', array),
    ordinality: placed.has(alias) || (placed.has(undefined) && aliases.has(alias)),
    alias: renamed(alias),
    columns: columnAliases?.map((column) => ({ name: column })),
  });
  const targets = new Set<unknown>();
  const rewritten = rewrite<Node, Root>(root, (node) => {
    if (isWrite(node)) targets.add((node as pg.Write).table);
    if (node.kind === 'table')
      return node.name.name === name && !node.name.schema && !targets.has(node) ? rowsOf(node) : undefined;
    if (node.kind === 'star') return node.table === name ? { ...node, table: renamed(name) } : undefined;
    if (node.kind !== 'column') return undefined;
    const isPlace =
      node.name === ROW_ID && aliases.size > 0 && (node.table === undefined || aliases.has(node.table));
    return isPlace || node.table === name
      ? make.column(isPlace ? PLACE : node.name, renamed(node.table))
      : undefined;
  });
  return { root: rewritten, rowsOf };
}

/** Testing each new row against the others would cost n². A function can only fail, so it is enough that it fails at its end. */
function uniquenessChecks({ variable, table, additions }: DeclaredTable, array: pg.Expression): pg.If[] {
  const keys = [
    ...rulesOf(table).flatMap((rule) =>
      rule.kind === 'primaryKey' || rule.kind === 'unique'
        ? [{ columns: rule.columns.map((name) => make.column(name)), where: undefined }]
        : [],
    ),
    ...additions.flatMap((each) =>
      each.kind === 'createIndex'
        ? [{ columns: each.keys.map(({ value }) => value), where: each.where }]
        : [],
    ),
  ];
  const identity = table.columns.find((column) => column.identity)?.name;
  return keys
    .filter(({ columns }) => !columns.some((column) => column.kind === 'column' && column.name === identity))
    .map(({ columns, where }) => {
      const repeated = make.select([], {
        from: [{ kind: 'tableFunction', call: make.call('unnest', array) }],
        where,
        groupBy: columns,
        having: make.binary(make.call('count', make.STAR), '>', make.number(1)),
      });
      return make.ifThen({ kind: 'exists', query: repeated }, [
        {
          kind: 'raise',
          level: 'exception',
          using: {
            errcode: make.string('unique_violation'),
            message: make.string(`${variable.written} has a duplicate key`),
          },
        },
      ]);
    });
}

function inArray(list: pg.PlStatement[], held: ArrayTable, shortName: string): pg.PlStatement[] {
  return list.flatMap((statement, index): pg.PlStatement[] => {
    const { name } = held.table.name;
    const [previous, next] = [list[index - 1], list[index + 1]];
    if (statement.kind === 'getDiagnostics' && previous && writeOf(previous, name))
      return withComments([], statement.comments);
    const lists = listsOf(statement).map((inner) => inArray(inner, held, shortName));
    const own = writeOf(statement, name);
    // The node of a write's table may stand in its condition too, where it is read.
    const head = own === statement ? { ...own, table: { ...own.table } } : mapLists(statement, () => []);
    const { root, rowsOf } = readingArray(head, held, shortName);
    const write = writeOf(root, name);
    if (!write) return [mapLists(root, () => lists.shift() ?? [])];
    const rowCount = next?.kind === 'getDiagnostics' ? next.items[0]?.target : undefined;
    const identity =
      root.kind === 'selectInto'
        ? root.into.targets.map((target) => make.assign(target, lastIdentity(held)?.last ?? make.NULL))
        : [];
    const written = [...writeToArray(write, rowsOf(write.table), held, rowCount), ...identity];
    return withComments(
      written.map((each) => Object.assign(each, { span: statement.span })),
      statement.comments,
    );
  });
}

/** The body with its table variables in arrays where they fit one, and the types that must be made before the function. */
export function withTableArrays(
  statements: pg.PlStatement[],
  frame: Frame,
  context: Context,
): { statements: pg.PlStatement[]; types: pg.PlStatement[] } {
  const types: pg.PlStatement[] = [];
  let list = statements;
  for (const declared of frame.functionTables ?? []) {
    const { variable, table } = declared;
    if (!fitsArray(declared, list)) {
      report(context, tableVariableAsTable, table, variable.written);
      frame.opening.push(...ownTable(table.name, frame, context), table, ...declared.additions);
      continue;
    }
    const bare = variable.name.slice(1).replace(/[@#$]/g, '_');
    const type = rowTypeOf(table, { schema: context.schema, name: `${frame.name}_${bare}` });
    const name = frame.claim('v_', variable);
    frame.declarations.push(
      make.declare(name, { kind: 'arrayType', element: type.checked }, make.string('{}')),
    );
    const held: ArrayTable = {
      table,
      type,
      array: make.variable(name),
      variable: (purpose, own, value) => frame.body.singleton(`${name}_${purpose}`, own, value),
    };
    const checks = uniquenessChecks(declared, held.array);
    const isExit = ({ kind }: pg.PlStatement): boolean => kind === 'return';
    list = replaceStatements(inArray(list, held, targetName(bare)), (each) =>
      isExit(each) ? [...checks, each] : undefined,
    );
    types.push(...type.definitions);
  }
  return { statements: list, types };
}
