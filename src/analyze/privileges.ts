/** The sources' privileges, in PostgreSQL's words. */
import type * as source from '../syntax/index.js';

/** PostgreSQL's `ALL` would add `TRUNCATE` and `TRIGGER`. */
export const ON_TABLES = ['select', 'insert', 'update', 'delete', 'references'];
const EVERYTHING = [...ON_TABLES, 'execute'];

const MEANINGS: Record<string, string[] | undefined> = {
  ...Object.fromEntries(EVERYTHING.map((name) => [name, [name]])),
  exec: ['execute'],
  read: ['select'],
  all: EVERYTHING,
  'all privileges': EVERYTHING,
  control: EVERYTHING,
  // Oracle's system privileges.
  ...Object.fromEntries(
    ['select', 'insert', 'update', 'delete'].map((name) => [`${name} any table`, [name]]),
  ),
  'read any table': ['select'],
  'execute any procedure': ['execute'],
};

const EVERYONES = [
  'view definition',
  'showplan',
  'connect',
  'view database state',
  'create session',
  'unlimited tablespace',
];

/** What a privilege lets a role do with tables and routines; nothing for one that is about anything else. */
export function meaningOf(privilege: string, { on }: source.Permission): string[] {
  // On a database, `ALL` is the rights to create and to back up.
  return (on && on.class !== 'database') || !privilege.startsWith('all') ? (MEANINGS[privilege] ?? []) : [];
}

/** Whether every role has the right in PostgreSQL. */
export function isEveryones(privilege: string): boolean {
  return EVERYONES.includes(privilege);
}

/** Whether the statement is about the use of tables or routines. */
export function grantsUse(node: source.Permission): boolean {
  const isOnData = ['object', 'schema', 'database'].includes(node.on?.class ?? 'object');
  const isSupplied =
    node.on?.name.schema?.name === 'sys' || /^(?:dbms_|utl_|v_?\$|dba_)/.test(node.on?.name.name.name ?? '');
  return isOnData && !isSupplied && node.privileges.some(({ name }) => meaningOf(name, node).length > 0);
}

export const GRANTABLE = [
  'table',
  'view',
  'sequence',
  'procedure',
  'function',
  'subprogram',
  'package',
  'type',
] as const;
