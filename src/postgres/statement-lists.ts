/** The statement lists inside PL/pgSQL statements. */
import * as make from './build.js';
import type * as pg from './tree/index.js';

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

/** A block whose initial values, from the first that `picks` takes as an assignment, are assigned by its first statements. */
export function withLateValues(block: pg.Block, picks: (statement: pg.PlStatement) => boolean): pg.Block {
  const assignments: List = [];
  const declarations = block.declarations.map((each) => {
    if (each.kind !== 'variableDeclaration' || !each.value) return each;
    const assignment = { ...make.assign(make.variable(each.name), each.value), span: each.span };
    if (assignments.length === 0 && !picks(assignment)) return each;
    assignments.push(assignment);
    return { ...each, value: undefined, notNull: false };
  });
  const rest = block.handlers?.length
    ? [{ ...make.block(block.body), handlers: block.handlers }]
    : block.body;
  return assignments.length > 0
    ? { ...block, declarations, body: [...assignments, ...rest], handlers: undefined }
    : block;
}

/** The statements of a list that stand in the body of a block with handlers. */
export function underHandlers(list: List): Set<pg.PlStatement> {
  return new Set(
    everyStatement(list).flatMap((each) =>
      each.kind === 'block' && each.handlers?.length ? everyStatement(each.body) : [],
    ),
  );
}

export function isInLoop(list: List, statement: pg.PlStatement): boolean {
  return pathTo(list, statement).some((place) => place.list[place.index]?.kind === 'loop');
}
