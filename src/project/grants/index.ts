/**
 * Grants, once the whole input is converted and in order. One on a package, a type or a schema is spelled out for the
 * routines that exist by then. What the source's grants come to beyond that is granted at the end of the deployment.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { spanKey } from '../../diagnostics/span.js';
import { printSettings } from '../../postgres/print/settings.js';
import { everyStatement, mapLists, replaceStatements } from '../../postgres/statement-lists.js';
import type * as pg from '../../postgres/tree/index.js';
import { groupBy } from '../../syntax/group-by.js';
import { contains } from '../../syntax/walk.js';
import { ifRoleExists } from '../../transform/shared/rights/permissions.js';
import { toScript, withComments } from '../../transform/shared/statements.js';
import type { Item } from '../order/dependencies.js';
import type { OrderedScript } from '../order/index.js';
import { DEFAULT_SCHEMA, relationKey, schemaKey } from '../order/keys.js';
import { ImpliedGrants, permissionOn, type Holding } from './implied.js';
import { Ledger, isCovered } from './ledger.js';
import { GrantableObjects } from './objects.js';

export interface Granted {
  scripts: OrderedScript[];
  /** To run after the scripts. */
  closing: pg.Statement[];
  diagnostics: Diagnostic[];
}

/** Scripts grant under a test that the role exists. Under any other, a grant may not be meant for what is made later. */
function asksForRole(condition: pg.Expression): boolean {
  return contains<pg.Table | pg.Call>(
    condition,
    (node) =>
      (node.kind === 'table' || node.kind === 'call') && /^pg_roles$|principal|role/.test(node.name.name),
  );
}

function placeOf(node: pg.Commented): string {
  return node.span ? spanKey(node.span) : '';
}

class Deployment {
  readonly objects = new GrantableObjects();
  readonly ledger = new Ledger();
  private count = 0;

  /**
   * `redefinitions` are the places of the source at which something is defined: a `DROP` from there is conversion's own.
   * `securables` are those that have a routine somewhere in the scripts.
   */
  constructor(
    private readonly redefinitions: Set<string>,
    private readonly securables: Set<string>,
  ) {}

  private spelledOut(node: pg.Permission): pg.PlStatement[] {
    const {
      covers,
      on,
      grantees: [role = ''],
      action,
      grantOption,
    } = node;
    if (!covers) return [node];
    const routines = this.objects
      .routinesIn(on.object === 'routine' ? on.target.name : undefined)
      .filter((each) => isCovered(each, node));
    // What an override replaces, or another run has converted, is known by its name alone.
    if (routines.length === 0 && covers.securable && !this.securables.has(relationKey(covers.securable)))
      return [node];
    return withComments(
      routines.map((each) => ({
        ...permissionOn(each, [{ name: 'execute' }], role),
        action,
        grantOption,
        span: node.span,
      })),
      node.comments,
    );
  }

  private runList(list: pg.PlStatement[], isCertain: boolean): pg.PlStatement[] {
    return list.flatMap((node): pg.PlStatement[] => {
      this.count++;
      if (node.kind === 'permission') {
        if (isCertain) this.ledger.record(node, this.count);
        return this.spelledOut(node);
      }
      this.objects.apply(node, this.count);
      if (node.kind === 'drop' && !this.redefinitions.has(placeOf(node)))
        for (const { name } of node.targets) this.ledger.forget(name);
      const isSure =
        isCertain &&
        (node.kind === 'block' ||
          (node.kind === 'if' && node.branches.every(({ condition }) => asksForRole(condition))));
      return [mapLists(node, (inner) => this.runList(inner, isSure))];
    });
  }

  run(item: Item): Item[] {
    const { statement, summary } = item;
    if (
      statement.kind === 'verbatim' ||
      (summary.runs && statement.kind !== 'do' && statement.kind !== 'createTable')
    )
      return [item];
    if (statement.kind === 'do') {
      const body = this.runList(statement.body.body, true);
      return [{ ...item, statement: { ...statement, body: { ...statement.body, body } } }];
    }
    const statements = this.runList([statement as pg.PlStatement], true) as pg.Statement[];
    return statements.map((each) => ({ ...item, statement: each }));
  }
}

/** A grant in a routine runs when the routine does, and so is meant for all that the scripts make. */
function withBodySpelledOut(item: Item, objects: GrantableObjects): Item {
  const { statement } = item;
  if (statement.kind !== 'createRoutine' || statement.body.kind !== 'block') return item;
  const isWide = (node: pg.PlStatement): node is pg.Permission =>
    node.kind === 'permission' && node.covers !== undefined && node.on.object !== 'routine';
  if (!everyStatement([statement.body]).some(isWide)) return item;
  const body = replaceStatements(statement.body.body, (node) =>
    isWide(node)
      ? objects
          .all()
          .filter((each) => isCovered(each, node))
          .map((each) => ({
            ...permissionOn(each, [{ name: 'execute' }], node.grantees[0] ?? ''),
            action: node.action,
          }))
      : undefined,
  );
  return { ...item, statement: { ...statement, body: { ...statement.body, body } } };
}

function closingGrants({ objects, ledger }: Deployment): Omit<Granted, 'scripts'> {
  const [holdings, corrections]: [Holding[], pg.Permission[]] = [[], []];
  for (const object of objects.all())
    for (const [role, standings] of ledger.standingsOn(object)) {
      for (const { privilege, grant } of standings)
        if (grant) holdings.push({ role, object, privilege: privilege.name, grant });
      for (const action of ['grant', 'revoke'] as const) {
        const wrong = standings.filter(({ grant, isInForce }) =>
          action === 'grant' ? grant && !isInForce : !grant && isInForce,
        );
        const grantOption = action === 'grant' && wrong.every(({ grant }) => grant?.grantOption);
        if (wrong.length > 0)
          corrections.push({
            ...permissionOn(
              object,
              wrong.map(({ privilege }) => privilege),
              role,
            ),
            action,
            grantOption,
          });
      }
    }
  const implied = new ImpliedGrants(objects, holdings);
  const entered = new Map<string, pg.Permission>();
  for (const { role, object } of [...holdings, ...implied.grants]) {
    const { schema } = object.name;
    const isOpen =
      !schema ||
      (schema === DEFAULT_SCHEMA && !printSettings.schemas.has(schema)) ||
      ledger.grants(schemaKey(schema), role);
    if (!isOpen)
      entered.set(`${role} ${schema}`, {
        kind: 'permission',
        action: 'grant',
        privileges: [{ name: 'usage' }],
        on: { object: 'schema', target: { name: { name: schema } } },
        grantees: [role],
      });
  }
  const all = [
    ...entered.values(),
    ...corrections,
    ...implied.grants.map(({ object, privilege, role }) => permissionOn(object, [{ name: privilege }], role)),
  ];
  const closing = [...groupBy(all, ({ grantees }) => grantees[0] ?? '')].flatMap(([role, own]) =>
    toScript(ifRoleExists(role, own)),
  );
  return { closing, diagnostics: implied.diagnostics };
}

export function withGrants(scripts: OrderedScript[]): Granted {
  const statements = scripts.flatMap(({ items }) => items.map(({ statement }) => statement));
  const isGrant = (node: pg.Statement): boolean =>
    node.kind === 'permission' && (node.action === 'grant' || node.covers !== undefined);
  const mayGrant = (each: pg.Statement): boolean =>
    isGrant(each) ||
    ((each.kind === 'do' || each.kind === 'createRoutine') &&
      each.body.kind === 'block' &&
      everyStatement([each.body]).some(({ kind }) => kind === 'permission'));
  if (!statements.some(mayGrant)) return { scripts, closing: [], diagnostics: [] };
  const deployment = new Deployment(
    new Set(statements.filter(({ kind }) => kind.startsWith('create')).map(placeOf)),
    new Set(
      statements.flatMap((each) =>
        each.kind === 'createRoutine' && each.access?.securable ? relationKey(each.access.securable) : [],
      ),
    ),
  );
  const ran = scripts.map((script) => ({
    ...script,
    items: script.items.flatMap((item) => deployment.run(item)),
  }));
  return {
    scripts: ran.map((script) => ({
      ...script,
      items: script.items.map((item) => withBodySpelledOut(item, deployment.objects)),
    })),
    ...closingGrants(deployment),
  };
}
