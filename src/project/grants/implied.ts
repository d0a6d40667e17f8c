/** What a role needs in PostgreSQL beyond its grants, where the source's chain of ownership needed nothing. */
import { callersRights, impliedGrant } from '../../diagnostics/catalogue/schema.js';
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { printObjectName, printStatement } from '../../postgres/print/index.js';
import type * as pg from '../../postgres/tree/index.js';
import { groupBy } from '../../syntax/group-by.js';
import { inputsOf } from '../../transform/shared/rights/routines.js';
import { GrantableObjects, type GrantableObject, type Need } from './objects.js';

/** A right of a role, and the statement of the source that leads to it. */
export interface Holding extends Need {
  role: string;
  grant: pg.Permission;
}

export function permissionOn(
  { name, routine, isSequence }: GrantableObject,
  privileges: pg.Permission['privileges'],
  role: string,
): pg.Permission {
  const on: pg.Permission['on'] = routine
    ? { object: routine.routine, target: { name, argumentTypes: inputsOf(routine) } }
    : { object: isSequence ? 'sequence' : 'table', target: { name } };
  return { kind: 'permission', action: 'grant', privileges, on, grantees: [role] };
}

function keyOf({ object, privilege }: Need): string {
  return `${privilege} ${object.key} ${object.madeAt}`;
}

export class ImpliedGrants {
  readonly grants: Holding[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly held = new Set<string>();
  /** For each routine that lost its owner's rights, what each role that may run it lacks. */
  private readonly lacking = new Map<GrantableObject, Map<string, Holding>>();

  constructor(
    private readonly objects: GrantableObjects,
    holdings: Holding[],
  ) {
    for (const each of holdings) this.held.add(`${each.role} ${keyOf(each)}`);
    for (const each of holdings) this.follow(each, each, new Set());
    for (const [routine, lacks] of this.lacking) this.warn(routine, [...lacks.values()]);
  }

  private holds(need: Holding): boolean {
    return this.held.has(`${need.role} ${keyOf(need)}`) || this.held.has(`public ${keyOf(need)}`);
  }

  /** What PostgreSQL checks against the role itself when it uses this right. */
  private checkedWith({ object, privilege }: Need): Need[] {
    const { routine, nodes } = object;
    if (routine) return routine.securityDefiner ? [] : this.objects.needsOf(object);
    const isView = nodes[0]?.kind === 'createView' && !nodes[0].materialized;
    if (!isView && privilege === 'select') return [];
    return this.objects.needsOf(object).flatMap((need) => {
      if (need.privilege === 'trigger') return privilege === 'select' ? [] : need;
      // A view reads its tables with its owner's rights, but calls functions with the caller's.
      if (!need.object.routine && !need.object.isSequence)
        return isView ? this.checkedThrough({ object: need.object, privilege }) : [];
      return isView || privilege !== 'delete' ? need : [];
    });
  }

  private readonly passing = new Set<GrantableObject>();

  private checkedThrough(need: Need): Need[] {
    if (this.passing.has(need.object)) return [];
    this.passing.add(need.object);
    const needs = this.checkedWith(need);
    this.passing.delete(need.object);
    return needs;
  }

  /** `entry` is the innermost routine that the role may run and that is on the way, or else the right that it started from. */
  private follow(used: Holding, entry: Holding, seen: Set<string>): void {
    for (const need of this.checkedWith(used)) {
      if (seen.has(keyOf(need))) continue;
      seen.add(keyOf(need));
      const holding = { ...used, ...need };
      const { routine } = need.object;
      const isOpen =
        need.privilege === 'trigger' || (routine !== undefined && !routine.access) || this.holds(holding);
      const access = entry.object.routine?.access;
      if (!isOpen && (!entry.object.routine || (routine && !routine.securityDefiner)))
        this.add(holding, used.object);
      // The tables of a routine that had its caller's rights in the source took those rights there too.
      else if (!isOpen && (routine ?? access?.lostRights)) {
        const lacks = this.lacking.get(entry.object) ?? new Map<string, Holding>();
        this.lacking.set(entry.object, lacks.set(`${holding.role} ${keyOf(need)}`, holding));
      }
      this.follow(holding, routine?.access && !access?.lostRights ? holding : entry, seen);
    }
  }

  private add(holding: Holding, user: GrantableObject): void {
    const { role, object, grant } = holding;
    this.held.add(`${role} ${keyOf(holding)}`);
    this.grants.push(holding);
    // A routine that has its caller's rights lets the role do nothing new.
    if (grant.span && (object.isSequence || object.routine?.securityDefiner))
      this.diagnostics.push(
        diagnose(impliedGrant, grant.span, role, printObjectName(object.name), printObjectName(user.name)),
      );
  }

  private warn({ name, routine }: GrantableObject, lacks: Holding[]): void {
    const span = routine?.span ?? lacks[0]?.grant.span;
    const byObject = groupBy(lacks, ({ role, object }) => `${role} ${object.key} ${object.madeAt}`);
    const grants = Array.from(byObject.values(), (alike) => {
      const { object, role } = alike[0] as Holding;
      const statement = permissionOn(
        object,
        alike.map(({ privilege }) => ({ name: privilege })),
        role,
      );
      return `${printStatement(statement).replace(/\s+/g, ' ')};`;
    });
    const roles = [...new Set(lacks.map(({ role }) => role))].join(', ');
    const reason =
      routine?.access?.lostRights ?? 'the source says so, and PostgreSQL then checks its calls too';
    if (span)
      this.diagnostics.push(
        diagnose(callersRights, span, printObjectName(name), reason, roles, grants.join(' ')),
      );
  }
}
