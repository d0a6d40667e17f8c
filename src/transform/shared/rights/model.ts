/** Whether the converted database follows the source's rules for rights, or stays simple. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { Slot, type Context, type Project } from '../context.js';

/** Whether a routine is closed to the roles that were not granted it. */
export function closesRoutines(project: Project): boolean {
  return project.options.rights === 'owner' || project.mentioned('grantee').size > 0;
}

/** Whether a routine has its owner's rights wherever the source's rules say so, and not only where it asks for them. */
export function followsOwnership(project: Project): boolean {
  return project.options.rights !== 'caller' && closesRoutines(project);
}

/** Set in a T-SQL module that says `EXECUTE AS`, for which the user does change. */
export const impersonating = new Slot<boolean>();

/** The name of the user. In the sources it stays the caller's where code only borrows its owner's rights. */
export function currentUser(context: Context): pg.Expression {
  const { project } = context;
  return (followsOwnership(project) || project.asksForOwnersRights) && !impersonating.get(context)
    ? make.helper('calling_role')
    : make.keyword('current_user');
}
