/** `CREATE OR REPLACE` takes any change in Oracle. In PostgreSQL, what has changed its form must be dropped first. */
import { droppedWithType } from '../../../diagnostics/catalogue/oracle-differences.js';
import { printObjectName, printType } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { inputsOf } from '../../shared/rights/routines.js';

type Statement = pg.Statement | pg.PlStatement;
type Created = pg.CreateRoutine | pg.CreateCompositeType | pg.CreateTrigger;

interface Existing {
  created: Created;
  /** The source object that it came from. */
  unit: { kind: string; name: string };
}

const UNITS = ['createSubprogram', 'package', 'packageBody', 'createType', 'typeBody', 'trigger'];

/** What the statements so far have created, by its name in PostgreSQL. */
export type Defined = Map<string, Existing>;

function isUnit(
  node: oracle.ScriptStatement,
): node is oracle.CreateSubprogram | oracle.Package | oracle.CreateType | oracle.TypeBody | oracle.Trigger {
  return UNITS.includes(node.kind);
}

function isCreated(node: Statement): node is Created {
  return (
    node.kind === 'createRoutine' || node.kind === 'createCompositeType' || node.kind === 'createTrigger'
  );
}

function keyOf(node: Created): string {
  if (node.kind === 'createTrigger') return `${node.name} on ${printObjectName(node.table)}`;
  return (
    printObjectName(node.name) +
    (node.kind === 'createRoutine' ? `(${inputsOf(node).map(printType).join()})` : '')
  );
}

/** What `CREATE OR REPLACE` cannot change. */
function formOf(node: Created): unknown {
  if (node.kind !== 'createRoutine') return node.kind === 'createCompositeType' && node.fields;
  return [
    node.routine,
    node.returns,
    node.parameters.map((each) => ({ ...each, default: each.default !== undefined })),
  ];
}

function dropping(node: Created): pg.Drop {
  const [object, target]: [pg.ObjectKind, pg.ObjectReference] =
    node.kind === 'createTrigger'
      ? ['trigger', { name: { name: node.name }, table: node.table }]
      : node.kind === 'createRoutine'
        ? [node.routine, { name: node.name, argumentTypes: inputsOf(node) }]
        : ['type', { name: node.name }];
  return { kind: 'drop', object, targets: [target], ifExists: true };
}

function forget({ object, targets }: pg.Drop, known: Defined): void {
  for (const [key, { created }] of known) {
    const name = created.kind === 'createTrigger' ? created.function : created.name;
    if (
      targets.some((target) =>
        object === 'schema' ? target.name.name === name.schema : sameTree(target.name, name),
      )
    )
      known.delete(key);
  }
}

/** What is in the way of the new definitions, each before what it rests on. */
function outdated(unit: Existing['unit'], fresh: Map<string, Created>, known: Defined): Existing[] {
  const found: Existing[] = [];
  const types: pg.ObjectName[] = [];
  for (const [key, entry] of known) {
    const { created } = entry;
    const next = fresh.get(key);
    const isGone = !next && sameTree(entry.unit, unit) && created.kind !== 'createCompositeType';
    const restsOnChanged =
      types.length > 0 &&
      contains<pg.Type>(
        formOf(created),
        (each) => each.kind === 'userType' && types.some((name) => sameTree(name, each.name)),
      );
    if (!isGone && !restsOnChanged && (!next || sameTree(formOf(next), formOf(created)))) continue;
    if (created.kind === 'createCompositeType') types.push(created.name);
    found.unshift(entry);
  }
  return found;
}

/** What a statement of a script became, with the drops that it needs, and without the types that are there already. */
export function overEarlierDefinitions(
  node: oracle.ScriptStatement,
  statements: Statement[],
  known: Defined,
  context: Context,
): Statement[] {
  for (const each of statements) if (each.kind === 'drop') forget(each, known);
  if (!isUnit(node)) return statements;
  const unit = { kind: node.kind, name: printObjectName(context.project.catalog.spelled(node.name)) };
  const fresh = new Map(statements.filter(isCreated).map((each) => [keyOf(each), each]));
  const { catalog } = context.project;
  const isRepeated =
    catalog
      .named(
        ['subprogram', 'package', 'packageBody', 'type', 'typeBody', 'oracleTrigger'],
        node.name.name.name,
      )
      .filter((each) => each.node.kind === node.kind).length > 1;
  const stale = isRepeated ? outdated(unit, fresh, known) : [];
  for (const { created, unit: other } of stale) {
    known.delete(keyOf(created));
    if (other.name !== unit.name) report(context, droppedWithType, node, other.name);
  }
  const kept = statements.filter((each) => each.kind !== 'createCompositeType' || !known.has(keyOf(each)));
  for (const [key, created] of fresh) known.set(key, { created, unit });
  return [...stale.map(({ created }) => dropping(created)), ...kept];
}
