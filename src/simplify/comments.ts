/** What keeps the comments of statements that go, or that move. */
import type { List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';

export function commentsOf({ comments }: pg.Commented): string[] {
  return [...(comments?.leading ?? []), ...(comments?.trailing ?? []), ...(comments?.following ?? [])];
}

/** What is left of a statement that goes. */
export function remainsOf(statement: pg.Commented): List {
  const leading = commentsOf(statement);
  return leading.length > 0
    ? [{ kind: 'commentOnly', comments: { leading, blankBefore: statement.comments?.blankBefore } }]
    : [];
}

/** The statements that take the place of the one that held them, with its comments around them. */
export function unwrapped({ comments = {} }: pg.Commented, list: List): List {
  const { leading = [], trailing, following, blankBefore } = comments;
  const [first, ...rest] = list;
  if (!first) return remainsOf({ comments });
  const own = { ...first.comments, leading: [...leading, ...(first.comments?.leading ?? [])] };
  own.blankBefore ||= blankBefore;
  const opening = leading.length > 0 || blankBefore ? { ...first, comments: own } : first;
  return [opening, ...rest, ...remainsOf({ comments: { trailing, following } })];
}

/** Whether a comment stands anywhere under a node. */
export function holdsComments(root: unknown): boolean {
  if (typeof root !== 'object' || root === null) return false;
  return Object.entries(root).some(([key, child]: [string, unknown]) =>
    key === 'comments'
      ? commentsOf(root).length > 0
      : key !== 'span' && key !== 'facts' && holdsComments(child),
  );
}

export function withoutCommentLines(list: List): List {
  return list.filter(({ kind }) => kind !== 'commentOnly');
}
