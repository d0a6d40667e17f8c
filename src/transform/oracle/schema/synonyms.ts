/** Converted code names a synonym's target. For applications, the synonym of a table or a view is a view. */
import type { Relation } from '../../../analyze/link/catalog.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { sameTree } from '../../../syntax/walk.js';
import { type Context } from '../../shared/context.js';
import { relationName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';

/** Whether some statement drops, redefines or changes the columns of the relation, which a view on it would block. */
function isChanged(name: string, { project }: Context): boolean {
  return project.mentioned('changedRelation').has(name) || project.catalog.named(['view'], name).length > 1;
}

function viewedRelation(node: source.CreateSynonym, context: Context): Relation | undefined {
  const { catalog } = context.project;
  const target = findRelation(node.target, context);
  const isFree = catalog.history(['table', 'view'], catalog.spelled(node.name)).length === 0;
  return target && isFree && !isChanged(target.name, context) ? target : undefined;
}

/** Such a synonym lets other users leave the owner out, as they can for anything in the schema `public`. */
export function isOwnName(
  { name, target }: source.CreateSynonym,
  { project: { catalog } }: Context,
): boolean {
  const [own, other] = [catalog.spelled(name), catalog.spelled(target)];
  return !target.server && own.name === other.name && own.schema === other.schema;
}

export function synonymView(node: source.CreateSynonym, context: Context): pg.PlStatement[] | undefined {
  const target = viewedRelation(node, context);
  if (!target) return undefined;
  const query = make.select([make.STAR], { from: [make.table(relationName(target))] });
  const { catalog } = context.project;
  const name = relationName(catalog.spelled(node.name));
  // A synonym takes no rights of its own: those on its target count.
  const securityInvoker = context.project.closesRoutines;
  const view: pg.CreateView = { kind: 'createView', name, replace: true, securityInvoker, query };
  const opening: pg.Permission = {
    kind: 'permission',
    action: 'grant',
    privileges: ['select', 'insert', 'update', 'delete'].map((privilege) => ({ name: privilege })),
    on: { object: 'table', target: { name } },
    grantees: ['public'],
  };
  const made = securityInvoker ? [view, opening] : [view];
  // A view is replaced only by one that starts with the same columns.
  const hasMoved = catalog
    .history(['synonym'], catalog.spelled(node.name))
    .some((each) => !sameTree(each.node.target, node.target));
  return hasMoved ? [{ kind: 'drop', object: 'view', targets: [{ name }], ifExists: true }, ...made] : made;
}

export function dropSynonym(name: source.ObjectName, context: Context): pg.Drop[] | undefined {
  const { catalog } = context.project;
  const synonym = catalog.find(['synonym'], name, context);
  if (!synonym || !viewedRelation(synonym.node, context)) return undefined;
  return [{ kind: 'drop', object: 'view', targets: [{ name: relationName(synonym) }], ifExists: true }];
}
