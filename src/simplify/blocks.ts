/** Blocks, labels, branches and declarations that hold or serve nothing. */
import { everyStatement, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { holdsComments, remainsOf, unwrapped, withoutCommentLines } from './comments.js';
import { isHarmless } from './harmless.js';
import { withEachList, type Pass } from './pass.js';

function isEmpty(list: List): boolean {
  return list.every(({ kind }) => kind === 'nullStatement') && !holdsComments(list);
}

function withoutEmptyBranches(statement: pg.If): List {
  const otherwise = statement.otherwise?.length === 0 ? undefined : statement.otherwise;
  const kept = otherwise
    ? statement.branches.length
    : statement.branches.findLastIndex(({ condition, body }) => !isEmpty(body) || !isHarmless(condition)) + 1;
  if (kept === 0) return remainsOf(statement);
  if (kept === statement.branches.length && otherwise === statement.otherwise) return [statement];
  return [{ ...statement, branches: statement.branches.slice(0, kept), otherwise }];
}

export const dropEmptyBlocks: Pass = (body) => {
  const labels = new Set(
    everyStatement([body]).flatMap((each) =>
      each.kind === 'exit' || each.kind === 'continue' ? each.label : [],
    ),
  );
  const tidied = withEachList(body, (list) =>
    list.flatMap((statement): List => {
      if (statement.kind === 'if') return withoutEmptyBranches(statement);
      if (statement.kind !== 'block' || (statement.label && labels.has(statement.label))) return [statement];
      if (statement.declarations.length === 0 && !statement.handlers?.length)
        return unwrapped(statement, statement.body);
      return [statement];
    }),
  );
  const [only, other] = withoutCommentLines(tidied.body);
  if (
    only?.kind !== 'block' ||
    other ||
    only.label ||
    only.declarations.length > 0 ||
    tidied.handlers?.length ||
    tidied.body.at(-1) !== only
  )
    return tidied;
  return {
    ...tidied,
    body: [...tidied.body.slice(0, -1), ...unwrapped(only, only.body)],
    handlers: only.handlers,
  };
};

/** Only those that conversion added. */
export const dropUnusedVariables: Pass = (body, variables) => {
  const used = variables.mentionedIn(body);
  const declarations = body.declarations.filter((each) => {
    const variable =
      each.kind === 'variableDeclaration' && isHarmless(each.value) ? variables.named(each.name) : undefined;
    return !variable?.purpose || (used & variable.bit) !== 0n;
  });
  return declarations.length < body.declarations.length ? { ...body, declarations } : body;
};
