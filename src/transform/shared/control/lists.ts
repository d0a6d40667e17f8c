/** The statement lists inside PL/pgSQL statements. */
import type * as pg from '../../../postgres/tree/index.js';

export type List = pg.PlStatement[];

/** A statement with each of its own lists changed, in the order that `listsOf` gives them. */
export function mapLists(statement: pg.PlStatement, change: (list: List) => List): pg.PlStatement {
  const changeBody = <Part extends { body: List }>(part: Part): Part => ({
    ...part,
    body: change(part.body),
  });
  switch (statement.kind) {
    case 'block':
      return { ...changeBody(statement), handlers: statement.handlers?.map(changeBody) };
    case 'try':
      return { ...changeBody(statement), handlers: statement.handlers.map(changeBody) };
    case 'loop':
      return changeBody(statement);
    case 'if':
    case 'caseStatement': {
      const branches = statement.branches.map(changeBody);
      return {
        ...statement,
        branches,
        otherwise: statement.otherwise && change(statement.otherwise),
      } as typeof statement;
    }
    default:
      return statement;
  }
}

export function listsOf(statement: pg.PlStatement): List[] {
  switch (statement.kind) {
    case 'block':
    case 'try':
      return [statement.body, ...(statement.handlers ?? []).map((handler) => handler.body)];
    case 'loop':
      return [statement.body];
    case 'if':
    case 'caseStatement':
      return [
        ...statement.branches.map((branch) => branch.body),
        ...(statement.otherwise ? [statement.otherwise] : []),
      ];
    default:
      return [];
  }
}

/** Every statement of a list, at any depth, in the order written. */
export function everyStatement(list: List, found: List = []): List {
  for (const statement of list) {
    found.push(statement);
    for (const inner of listsOf(statement)) everyStatement(inner, found);
  }
  return found;
}

/** A list in which each statement that `replace` answers for, at any depth, is replaced. */
export function replaceStatements(
  list: List,
  replace: (statement: pg.PlStatement) => List | undefined,
): List {
  return list.flatMap(
    (statement) => replace(statement) ?? mapLists(statement, (inner) => replaceStatements(inner, replace)),
  );
}

/** One level of the way down to a statement. */
export interface Place {
  list: List;
  index: number;
}

/** The way from a list down to one of the statements in it, outermost first. */
export function pathTo(list: List, target: pg.PlStatement): Place[] {
  for (const [index, statement] of list.entries()) {
    if (statement === target) return [{ list, index }];
    for (const inner of listsOf(statement)) {
      const path = pathTo(inner, target);
      if (path.length > 0) return [{ list, index }, ...path];
    }
  }
  return [];
}
