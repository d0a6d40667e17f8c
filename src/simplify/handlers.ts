/** Handlers that cannot run, and handlers that say the same as their neighbour. */
import { everyStatement, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { sameTree } from '../syntax/walk.js';
import { holdsComments, unwrapped } from './comments.js';
import { isHarmlessStatement } from './harmless.js';
import { withEachList, type Pass } from './pass.js';
import { isUnconverted, type Variables } from './variables.js';

export type Guard = pg.Block & { handlers: pg.Handler[] };

export function isGuard(statement: pg.PlStatement | undefined): statement is Guard {
  return (
    statement?.kind === 'block' &&
    !!statement.handlers?.length &&
    !statement.label &&
    statement.declarations.length === 0
  );
}

function cannotFail(list: List, variables: Variables): boolean {
  return everyStatement(list).every((each) => isHarmlessStatement(each, variables));
}

/** What a person has explained, or has yet to convert, stays. */
export function mayGo(list: List): boolean {
  return !holdsComments(list) && !everyStatement(list).some(isUnconverted);
}

export const dropIdleHandlers: Pass = (body, variables) =>
  withEachList(body, (list) =>
    list.map((each) => {
      const isIdle =
        isGuard(each) &&
        cannotFail(each.body, variables) &&
        !holdsComments(each.handlers) &&
        each.handlers.every((handler) => mayGo(handler.body));
      return isIdle ? { ...each, handlers: undefined } : each;
    }),
  );

/** A block that is all of another's body takes that one's handlers after its own, if its own cannot fail. */
export const mergeNestedHandlers: Pass = (body, variables) =>
  withEachList(body, (list) =>
    list.map((outer) => {
      const [inner, other] = isGuard(outer) ? outer.body : [];
      if (!isGuard(outer) || !isGuard(inner) || other) return outer;
      const takesAll = inner.handlers.some(({ conditions }) => sameTree(conditions, [{ name: 'others' }]));
      if (takesAll || !inner.handlers.every((handler) => cannotFail(handler.body, variables))) return outer;
      return {
        ...outer,
        body: unwrapped(inner, inner.body),
        handlers: [...inner.handlers, ...outer.handlers],
      };
    }),
  );
