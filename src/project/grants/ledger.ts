/** The grants of the scripts in their order: what they come to by the source's rules, and what PostgreSQL makes of them. */
import type * as pg from '../../postgres/tree/index.js';
import { groupBy } from '../../syntax/group-by.js';
import { DEFAULT_SCHEMA, referenceKey, relationKey } from '../order/keys.js';
import type { GrantableObject } from './objects.js';

interface Entry {
  node: pg.Permission;
  privilege: pg.Permission['privileges'][number];
  at: number;
}

/** One privilege of one role on one object. */
export interface Standing {
  privilege: Entry['privilege'];
  /** The statement that gives it in the source; absent if the role lacks it there. */
  grant?: pg.Permission;
  isInForce: boolean;
}

/** What a statement is about: one object, or all of some kind in a schema. */
function scopeOf({ on, covers }: pg.Permission): string {
  if (covers?.securable) return relationKey(covers.securable);
  if (covers) return `${covers.privilege} in ${on.target.name.name}`;
  return on.object === 'all tables in schema'
    ? `tables in ${on.target.name.name}`
    : referenceKey(on.object, on.target);
}

/** The scopes that an object is in. */
function scopesOf({ key, name, routine, isSequence }: GrantableObject): string[] {
  const schema = name.schema ?? DEFAULT_SCHEMA;
  if (!routine) return isSequence ? [key] : [key, `tables in ${schema}`];
  const { securable, privilege } = routine.access ?? {};
  return securable
    ? [relationKey(securable), `${privilege ?? ''} in ${securable.schema ?? DEFAULT_SCHEMA}`]
    : [];
}

export function isCovered(object: GrantableObject, node: pg.Permission): boolean {
  return scopesOf(object).includes(scopeOf(node));
}

export class Ledger {
  /** By scope, and then by role. */
  private readonly entries = new Map<string, Map<string, Entry[]>>();

  record(node: pg.Permission, at: number): void {
    const byRole = this.entries.get(scopeOf(node)) ?? new Map<string, Entry[]>();
    this.entries.set(scopeOf(node), byRole);
    // `REVOKE GRANT OPTION FOR` leaves the right itself.
    if (node.isDefault || (node.action === 'revoke' && node.grantOption)) return;
    const privileges = node.covers ? [{ name: 'execute' }] : node.privileges;
    for (const role of node.grantees)
      byRole.set(role, [
        ...(byRole.get(role) ?? []),
        ...privileges.map((privilege) => ({ node, privilege, at })),
      ]);
  }

  /** An object that the source drops takes its grants with it. */
  forget(name: pg.ObjectName): void {
    this.entries.delete(relationKey(name));
  }

  grants(scope: string, role: string): boolean {
    return this.entries.get(scope)?.get(role)?.at(-1)?.node.action === 'grant';
  }

  /** By role. */
  standingsOn(object: GrantableObject): Map<string, Standing[]> {
    const scopes = scopesOf(object).flatMap((scope) => this.entries.get(scope) ?? []);
    const roles = new Set(scopes.flatMap((byRole) => [...byRole.keys()]));
    return new Map(
      Array.from(roles, (role) => {
        const all = scopes
          .flatMap((byRole) => byRole.get(role) ?? [])
          .sort((left, right) => left.at - right.at);
        const alike = groupBy(all, ({ privilege }) => `${privilege.name} ${privilege.columns?.join() ?? ''}`);
        return [role, Array.from(alike.values(), (entries) => standingOf(entries, object))];
      }),
    );
  }
}

function standingOf(entries: Entry[], { madeAt }: GrantableObject): Standing {
  const lastOfEachScope = [...new Map(entries.map(({ node }) => [scopeOf(node), node])).values()];
  // A grant on the tables of a schema also sets its default privileges.
  const effective = entries.findLast(
    ({ node, at }) => at > madeAt || node.on.object === 'all tables in schema',
  );
  return {
    privilege: (entries[0] as Entry).privilege,
    grant: lastOfEachScope.some(({ isDenial }) => isDenial)
      ? undefined
      : lastOfEachScope.find(({ action }) => action === 'grant'),
    isInForce: effective?.node.action === 'grant',
  };
}
