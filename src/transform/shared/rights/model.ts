/** Whether the converted database follows the source's rules for rights, or stays simple. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { Slot, type Context } from '../context.js';

/** Set in a T-SQL module that says `EXECUTE AS`, for which the user does change. */
export const impersonating = new Slot<boolean>();

/** The name of the user. In the sources it stays the caller's where code only borrows its owner's rights. */
export function currentUser(context: Context): pg.Expression {
  const { project } = context;
  return (project.followsOwnership || project.asksForOwnersRights) && !impersonating.get(context)
    ? make.helper('calling_role')
    : make.keyword('current_user');
}
