/** Roles, users and memberships. A user becomes a role that cannot log in: logins and passwords stay out. */
import { argumentOf } from '../../../analyze/renames.js';
import { roleNeeded } from '../../../diagnostics/catalogue/oracle-sql.js';
import { loginLeftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walkKinds } from '../../../syntax/walk.js';
import { perProject, report, type Context, type Located } from '../context.js';
import { identifier, targetName } from '../names.js';
import { scriptStatements } from '../schema/script-statements.js';
import { omitted } from '../statements.js';

export const ROLE_ADVICE =
  'Roles belong to the whole server. Have an administrator do this, if it is still needed.';

/** What a statement does to roles. Names are lower-cased. */
export type RoleChange = source.Node &
  (
    | { kind: 'role' | 'user'; name: string }
    | { kind: 'join' | 'leave'; role: string; member: string; isAdmin?: boolean }
  );

/** SQL Server's fixed roles that stand for rights on all tables. */
const DATA_ROLES: Record<string, ['grant' | 'deny', string[]] | undefined> = {
  db_datareader: ['grant', ['select']],
  db_datawriter: ['grant', ['insert', 'update', 'delete']],
  db_denydatareader: ['deny', ['select']],
  db_denydatawriter: ['deny', ['insert', 'update', 'delete']],
};

/** The other roles that the sources supply. */
const SUPPLIED_ROLE =
  /^(?:db_(?:owner|\w+admin|backupoperator)|connect|resource|dba|sys(?:dba|oper)|plustrace|\w+_catalog_role|\w+_full_database|aq_\w+_role|scheduler_admin|ctxapp|xdbadmin|java\w*priv)$/;

function changeByProcedure(node: tsql.Execute): RoleChange | undefined {
  if ('kind' in node.procedure) return undefined;
  const { span } = node;
  const text = (parameter: string, index: number): string | undefined => {
    const value = argumentOf(parameter, index, node.arguments)?.value;
    return value?.kind === 'literal' && value.type !== 'null' ? value.value.toLowerCase() : undefined;
  };
  const { name: procedure } = node.procedure.name;
  const [role, member] = [text('@rolename', 0), text('@membername', 1)];
  if (procedure === 'sp_addrole') return role ? { span, kind: 'role', name: role } : undefined;
  if (procedure === 'sp_addrolemember' || procedure === 'sp_droprolemember')
    return role && member
      ? { span, kind: procedure === 'sp_addrolemember' ? 'join' : 'leave', role, member }
      : undefined;
  const name =
    (procedure === 'sp_adduser' || procedure === 'sp_grantdbaccess') &&
    (text('@name_in_db', 1) ?? text('@loginame', 0));
  return name ? { span, kind: 'user', name } : undefined;
}

export function roleChangeOf(node: source.TopLevelStatement): RoleChange | undefined {
  if (node.kind === 'execute') return changeByProcedure(node);
  if (node.kind !== 'other') return undefined;
  const { span, keywords, rest } = node;
  const [name, verb, noun, member] = rest.slice(rest[0] === 'if' ? 3 : 0);
  if (!name) return undefined;
  if (keywords === 'create user') return { span, kind: 'user', name };
  // A role that needs a password is not in force for its members until they give it.
  if (keywords === 'create role') return verb === 'identified' ? undefined : { span, kind: 'role', name };
  if (keywords !== 'alter role' || noun !== 'member' || !member) return undefined;
  return { span, kind: verb === 'add' ? 'join' : 'leave', role: name, member };
}

/** The rights on the whole database that membership of a fixed role comes to. */
export function asPermission(change: RoleChange | undefined): source.Permission | undefined {
  if (!change || !('role' in change)) return undefined;
  const [action, names] = DATA_ROLES[change.role] ?? [];
  return (
    action &&
    names && {
      kind: 'permission',
      span: change.span,
      action: change.kind === 'join' ? action : 'revoke',
      privileges: names.map((name) => ({ name })),
      grantees: [identifier(change.member)],
      grantOption: false,
    }
  );
}

const createdRoles = perProject((project) => {
  const names = new Set<string>();
  walkKinds<source.TopLevelStatement>(scriptStatements(project), ['other', 'execute'], (node) => {
    const change = roleChangeOf(node);
    if (change && 'name' in change) names.add(change.name);
  });
  return names;
});

const reportedRoles = perProject(() => new Set<string>());

/** The PostgreSQL name of a role. The first use of one that the input does not create gets a warning. */
export function usedRole(name: string, at: Located, context: Context): string {
  const reported = reportedRoles(context.project);
  if (name !== 'public' && !reported.has(name) && !createdRoles(context.project).has(name))
    report(context, roleNeeded, at, targetName(name));
  reported.add(name);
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
