/** Roles, users and memberships. A user becomes a role that cannot log in: logins and passwords stay out. */
import { type RoleChange } from '../../../analyze/role-changes.js';
import { roleNeeded } from '../../../diagnostics/catalogue/oracle-sql.js';
import { loginLeftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report, reportFirst, type Context, type Located } from '../context.js';
import { targetName } from '../names.js';
import { omitted } from '../statements.js';

export const ROLE_ADVICE =
  'Roles belong to the whole server. Have an administrator do this, if it is still needed.';

/** The other roles that the sources supply. */
const SUPPLIED_ROLE =
  /^(?:db_(?:owner|\w+admin|backupoperator)|connect|resource|dba|sys(?:dba|oper)|plustrace|\w+_catalog_role|\w+_full_database|aq_\w+_role|scheduler_admin|ctxapp|xdbadmin|java\w*priv)$/;

/** The PostgreSQL name of a role. The first use of one that the input does not create gets a warning. */
export function usedRole(name: string, at: Located, context: Context): string {
  if (name !== 'public' && !context.project.mentioned('createdRole').has(name))
    reportFirst(context, name, roleNeeded, at, targetName(name));
  return targetName(name);
}

export function isSuppliedRole(name: string): boolean {
  return SUPPLIED_ROLE.test(name);
}

export function convertRoleChange(change: RoleChange, context: Context): pg.PlStatement[] {
  if ('name' in change) {
    if (change.kind === 'user') report(context, loginLeftOut, change, targetName(change.name));
    return [make.callHelper('create_role', make.string(targetName(change.name)))];
  }
  if (isSuppliedRole(change.role)) {
    const advice =
      'To give it all rights in this database, make it a member of the role that owns the database.';
    report(context, notCarriedOver, change, `the membership of ${change.member} in ${change.role}`, advice);
    return omitted(change);
  }
  const names = [change.role, change.member].map((name) => make.string(usedRole(name, change, context)));
  return [
    change.kind === 'join'
      ? make.callHelper('add_member', ...names, ...(change.isAdmin ? [make.TRUE] : []))
      : make.callHelper('drop_member', ...names),
  ];
}
