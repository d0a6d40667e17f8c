/** `GRANT`, `REVOKE` and `DENY`: on tables, sequences and routines, on all of a schema or a database, and of roles. */
import type { Definition } from '../../../analyze/link/catalog.js';
import { GRANTABLE, ON_TABLES, isEveryones, meaningOf } from '../../../analyze/privileges.js';
import { asPermission, roleChangeOf, type RoleChange } from '../../../analyze/role-changes.js';
import { deniedAsRevoked, leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../context.js';
import { columnName, relationName, routineName, targetName, userTypeName } from '../names.js';
import { omitted } from '../statements.js';
import { ROLE_ADVICE, convertRoleChange, isSuppliedRole, usedRole } from './roles.js';

type Right = Pick<pg.Permission, 'privileges' | 'on' | 'isDefault' | 'covers'>;
type Privileges = pg.Permission['privileges'];

function right(privilege: string, object: pg.Permission['on']['object'], name: pg.ObjectName): Right {
  return { privileges: [{ name: privilege }], on: { object, target: { name } } };
}

function has(privileges: Privileges, ...names: string[]): boolean {
  return privileges.some(({ name }) => names.includes(name));
}

/** The sources have no separate right to look into a schema. */
function entering(schema: string | undefined): Right[] {
  const name = relationName({ schema, name: '' }).schema;
  return name ? [right('usage', 'schema', { name })] : [];
}

/** A right on a schema also holds for what is made in it later. */
function onSchema(privileges: Privileges, schema: string | undefined): Right[] {
  const name = { name: schema ? targetName(schema) : 'public' };
  const onTables: Right = {
    privileges: privileges.filter((each) => ON_TABLES.includes(each.name)),
    on: { object: 'all tables in schema', target: { name } },
  };
  return [
    ...entering(schema),
    ...(onTables.privileges.length > 0 ? [onTables, { ...onTables, isDefault: true }] : []),
    ...(['execute', 'select'] as const)
      .filter((privilege) => has(privileges, privilege))
      .map((privilege) => ({ ...right('execute', 'all routines in schema', name), covers: { privilege } })),
  ];
}

function onObject(privileges: Privileges, found: Definition, context: Context): Right[] {
  const name = relationName(found);
  const running = (
    object: pg.Permission['on']['object'],
    target: pg.ObjectName,
    privilege: 'execute' | 'select' = 'execute',
  ): Right[] =>
    has(privileges, privilege)
      ? [{ ...right('execute', object, target), covers: { securable: name, privilege } }]
      : [];
  switch (found.kind) {
    case 'table':
    case 'view': {
      const own = privileges.filter((each) => ON_TABLES.includes(each.name));
      return own.length > 0 ? [{ privileges: own, on: { object: 'table', target: { name } } }] : [];
    }
    case 'sequence':
      return has(privileges, 'select', 'update') ? [right('usage', 'sequence', name)] : [];
    case 'package':
      return running('all routines in schema', { name: name.name });
    case 'type':
      return running('type', userTypeName(found, context.project)).map((each) => ({
        ...each,
        privileges: [{ name: 'usage' }],
      }));
    default:
      return running(
        'routine',
        routineName(found),
        found.kind === 'function' && found.node.returns.kind !== 'scalar' ? 'select' : 'execute',
      );
  }
}

/** Nothing where the object is not in the input, or is of a kind that PostgreSQL lacks. */
function rightsOf(
  privileges: Privileges,
  { on, span }: source.Permission,
  context: Context,
): Right[] | undefined {
  const { catalog } = context.project;
  if (!on || on.class === 'database')
    return context.project.schemas
      .filter((schema) => catalog.databases.holds(schema, span))
      .flatMap((schema) => onSchema(privileges, schema));
  if (on.class === 'schema') return onSchema(privileges, catalog.spelledSchema(on.name.name, span));
  const found = on.class && on.class !== 'object' ? undefined : catalog.find(GRANTABLE, on.name, context);
  const rights = found && onObject(privileges, found, context);
  return rights?.length
    ? [...entering(found?.kind === 'package' ? found.name : found?.schema), ...rights]
    : rights;
}

/** A grant to a role that the server lacks would stop the deployment. */
export function ifRoleExists(role: string, statements: pg.Permission[]): pg.PlStatement[] {
  if (role === 'public') return statements;
  const found = make.select([make.number(1)], {
    from: [make.table('pg_roles')],
    where: make.binary(make.column('rolname'), '=', make.string(role)),
  });
  return [make.ifThen({ kind: 'exists', query: found }, statements)];
}

/** Oracle grants a role as it does a system privilege, but a privilege's name has several words. */
function membershipsOf(node: source.Permission, context: Context): RoleChange[] {
  if (node.on || !context.project.dialect.traits.grantsRoles) return [];
  const roles = node.privileges
    .map(({ name }) => name.replaceAll('"', ''))
    .filter((name) => !name.includes(' ') && !isSuppliedRole(name));
  const kind = node.action === 'grant' ? 'join' : 'leave';
  return roles.flatMap((role) =>
    node.grantees.map(({ name }) => ({
      span: node.span,
      kind,
      role,
      member: name,
      isAdmin: node.grantOption,
    })),
  );
}

export function convertPermission(node: source.Permission, context: Context): pg.PlStatement[] {
  const { action, on } = node;
  const memberships = membershipsOf(node, context);
  const privileges = node.privileges.flatMap(({ name, columns }) =>
    meaningOf(name, node).map((meant) => ({
      name: meant,
      columns: columns?.map((column) => columnName(column.name)),
    })),
  );
  const rights = privileges.length > 0 ? rightsOf(privileges, node, context) : [];
  const isFree = (name: string): boolean => action === 'grant' && (isEveryones(name) || on?.class === 'type');
  const isConverted = (name: string): boolean =>
    memberships.some((each) => 'role' in each && each.role === name.replaceAll('"', '')) ||
    (name !== 'control' && meaningOf(name, node).length > 0 && Boolean(rights?.length));
  const others = node.privileges.map(({ name }) => name).filter((name) => !isConverted(name));
  const lost = others
    .filter((name) => !isFree(name))
    .join(', ')
    .toUpperCase();
  if (lost) {
    const advice = rights
      ? 'In PostgreSQL only an owner defines and changes objects. ' + ROLE_ADVICE
      : 'Convert the object along with this statement, or grant the right by hand.';
    report(context, notCarriedOver, node, `${action.toUpperCase()} ${lost}`, advice);
  } else if (others.length > 0) report(context, leftOut, node, 'a right that every role has');
  if (action === 'deny' && rights?.length) report(context, deniedAsRevoked, node);
  const own = rights?.filter(({ on: { object } }) => action === 'grant' || object !== 'schema') ?? [];
  const statements = [
    ...memberships.flatMap((change) => convertRoleChange(change, context)),
    ...(own.length > 0 ? node.grantees : []).flatMap(({ name }) => {
      const role = usedRole(name, node, context);
      const permissions = own.map((each): pg.Permission => ({
        kind: 'permission',
        action: action === 'grant' ? action : 'revoke',
        ...each,
        grantees: [role],
        grantOption: node.grantOption && role !== 'public',
        isDenial: action === 'deny',
        span: node.span,
      }));
      return ifRoleExists(role, permissions);
    }),
  ];
  return statements.length > 0 ? statements : omitted(node);
}

/** Nothing for a statement that is not about roles, or names them by variables. */
export function convertRoleStatement(
  node: source.TopLevelStatement,
  context: Context,
): pg.PlStatement[] | undefined {
  const change = roleChangeOf(node);
  const permission = asPermission(change);
  return permission ? convertPermission(permission, context) : change && convertRoleChange(change, context);
}
