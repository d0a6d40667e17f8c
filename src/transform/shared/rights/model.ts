/** Whether the converted database follows the source's rules for rights, or stays simple. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { walkKinds } from '../../../syntax/walk.js';
import { perProject, Slot, type Context, type Project } from '../context.js';
import { scriptStatements } from '../schema/script-statements.js';
import { grantsUse } from './privileges.js';
import { asPermission, roleChangeOf } from './roles.js';

const ROUTINES = ['procedure', 'function', 'tsqlTrigger', 'subprogram', 'package'] as const;

/** Whether the input gives any role a right on its tables or its routines. */
const hasGrants = perProject((project) => {
  let found = false;
  const isCode = ({ kind }: source.TopLevelStatement): boolean =>
    [
      'procedure',
      'function',
      'trigger',
      'createSubprogram',
      'package',
      'packageBody',
      'typeBody',
      'insert',
    ].includes(kind);
  const statements = scriptStatements(project).filter((each) => !isCode(each));
  walkKinds<source.TopLevelStatement>(statements, ['permission', 'other', 'execute'], (node) => {
    const permission = node.kind === 'permission' ? node : asPermission(roleChangeOf(node));
    found ||= permission?.action === 'grant' && grantsUse(permission);
  });
  return found;
});

/** Whether a routine is closed to the roles that were not granted it. */
export function closesRoutines(project: Project): boolean {
  return project.options.rights === 'owner' || hasGrants(project);
}

/** Whether a routine has its owner's rights wherever the source's rules say so, and not only where it asks for them. */
export function followsOwnership(project: Project): boolean {
  return project.options.rights !== 'caller' && closesRoutines(project);
}

const mayRunAsOwner = perProject(
  (project) =>
    followsOwnership(project) ||
    project.catalog
      .all(ROUTINES)
      .flatMap(({ node }) => ('subprogram' in node ? node.subprogram : node).options)
      .some(({ name, value }) => name === 'authid definer' || (name === 'execute as' && value !== 'caller')),
);

/** Set in a T-SQL module that says `EXECUTE AS`, for which the user does change. */
export const impersonating = new Slot<boolean>();

/** The name of the user. In the sources it stays the caller's where code only borrows its owner's rights. */
export function currentUser(context: Context): pg.Expression {
  return mayRunAsOwner(context.project) && !impersonating.get(context)
    ? make.helper('calling_role')
    : make.keyword('current_user');
}
