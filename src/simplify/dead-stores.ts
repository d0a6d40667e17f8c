/** A value that nobody reads. The author's own assignments stay, read or not. */
import type { List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { remainsOf } from './comments.js';
import { isHarmlessStatement } from './harmless.js';
import { builtinName } from './known.js';
import { Liveness } from './liveness.js';
import { withEachListFromOutside, type Pass } from './pass.js';
import type { Variables } from './variables.js';

/** Whether it is conversion's: it sets or reads one of its variables, cuts a parameter, or forgets a cursor. */
export function isBookkeeping({ target, value, isAdded }: pg.Assign, variables: Variables): boolean {
  const variable = variables.of(target);
  return (
    isAdded === true ||
    (variable?.purpose ?? variables.of(value)?.purpose) !== undefined ||
    (value.kind === 'null' && builtinName(variable?.type) === 'refcursor')
  );
}

export const dropDeadStores: Pass = (body, variables) => {
  const liveness = new Liveness(body, variables);
  const isDead = (target: pg.Expression, statement: pg.PlStatement): boolean => {
    const variable = variables.of(target.kind === 'field' ? target.object : target);
    return variable !== undefined && (liveness.at(statement).after & variable.bit) === 0n;
  };
  return withEachListFromOutside(body, (list) =>
    list.flatMap((each): List => {
      const isDropped =
        each.kind === 'assign'
          ? isBookkeeping(each, variables) &&
            isDead(each.target, each) &&
            isHarmlessStatement(each, variables)
          : each.kind === 'getDiagnostics' && each.items.every(({ target }) => isDead(target, each));
      return isDropped ? remainsOf(each) : [each];
    }),
  );
};
