/** A jump to where control would go anyway, and a second jump after a first. */
import { listsOf, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { holdsComments, remainsOf, withoutCommentLines } from './comments.js';
import { isHarmless } from './harmless.js';
import { withEachList, withLists, type Pass } from './pass.js';
import { isUnconverted } from './variables.js';

export function isError(statement: pg.PlStatement): statement is pg.Raise {
  return (
    statement.kind === 'raise' &&
    (statement.level ?? 'exception') === 'exception' &&
    !isUnconverted(statement)
  );
}

/** Whether control never gets from a statement to the next. */
export function leaves(statement: pg.PlStatement | undefined): boolean {
  switch (statement?.kind) {
    case 'return':
      return true;
    case 'exit':
    case 'continue':
      return !statement.when;
    case 'raise':
      return isError(statement);
    case 'if':
      return (
        statement.otherwise !== undefined &&
        listsOf(statement).every((list) => leaves(withoutCommentLines(list).at(-1)))
      );
    default:
      return false;
  }
}

/** The labels of the blocks that end where a list does, and whether the routine does. */
interface Ending {
  labels: string[];
  ofRoutine: boolean;
}

const NOTHING: Ending = { labels: [], ofRoutine: false };

function isIdle(statement: pg.PlStatement, { labels, ofRoutine }: Ending): boolean {
  if (statement.kind === 'return') return ofRoutine && !statement.value;
  return statement.kind === 'exit' && labels.includes(statement.label ?? '') && isHarmless(statement.when);
}

function inList(list: List, ending: Ending): List {
  const code = withoutCommentLines(list);
  let index = -1;
  return list.flatMap((statement): List => {
    if (statement.kind === 'commentOnly') return [statement];
    const isLast = ++index === code.length - 1;
    const isBareJump =
      statement.kind === 'return'
        ? !statement.value || statement.value.kind === 'null'
        : statement.kind === 'exit';
    // A jump that is all of a branch says more than `NULL` would.
    if ((isBareJump && leaves(code[index - 1])) || (isLast && index > 0 && isIdle(statement, ending)))
      return remainsOf(statement);
    return [inStatement(statement, isLast ? ending : NOTHING)];
  });
}

function inStatement<Statement extends pg.PlStatement>(statement: Statement, ending: Ending): Statement {
  const label = statement.kind === 'block' ? statement.label : undefined;
  const inner =
    statement.kind === 'loop' ? NOTHING : label ? { ...ending, labels: [...ending.labels, label] } : ending;
  return withLists(statement, (list) => inList(list, inner));
}

export const dropIdleJumps: Pass = (body, _, { returns }) =>
  inStatement(body, { labels: [], ofRoutine: returns?.kind !== 'value' });

/** An `IF` that only leaves a block is `EXIT ... WHEN`. */
export const exitWhen: Pass = (body) =>
  withEachList(body, (list) =>
    list.map((each) => {
      const [branch, other] = each.kind === 'if' && !each.otherwise ? each.branches : [];
      const [jump, more] = branch?.body ?? [];
      if (
        !branch ||
        other ||
        more ||
        jump?.kind !== 'exit' ||
        !jump.label ||
        jump.when ||
        holdsComments(jump)
      )
        return each;
      return { ...jump, when: branch.condition, comments: each.comments, span: each.span };
    }),
  );
