/** What a statement does to roles and their members. */
import type * as source from '../syntax/index.js';
import { identifier } from '../syntax/names.js';
import { argumentOf } from '../syntax/parts.js';
import type * as tsql from '../syntax/tsql.js';

/** Names are lower-cased. */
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
