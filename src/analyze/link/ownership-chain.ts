/**
 * Ownership chaining spares a caller the rights on what a module reads, writes and runs, and on nothing else. A
 * `SECURITY DEFINER` routine has its owner's rights for all that it does, also in what it calls and the triggers that it fires.
 */
import { excerptOf, spanKey } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { calledName } from '../../syntax/names.js';
import { executesAs, isSchemaStatement, type Module } from '../../syntax/parts.js';
import type * as tsql from '../../syntax/tsql.js';
import { walk, walkKinds } from '../../syntax/walk.js';
import { roleChangeOf } from '../role-changes.js';
import { Catalog, type Definition, type Relation } from './catalog.js';

const DYNAMIC = "it runs dynamic SQL, which must not get the owner's rights";
/** These take no right in SQL Server. */
const FREE_PROCEDURES = /^sp_(?:getapplock|releaseapplock|set_session_context|xml_\w+)$/;

interface Links {
  /** Why it needs its caller's rights. Whatever runs it needs them too. */
  reason?: string;
  /** It uses a `#table` that its caller has made, and so must have the rights of the same role. */
  borrows?: string;
  runs: Set<Module>;
}

function isTemporary({ name }: source.ObjectName): boolean {
  return name.name.startsWith('#');
}

/** The objects that a statement defines or changes, for which SQL Server checks the caller's own rights. */
function definedBy(node: tsql.Statement | source.Select): source.ObjectName[] | undefined {
  switch (node.kind) {
    case 'select':
      return node.intoTable && [node.intoTable];
    case 'createTable':
    case 'alterTable':
      return [node.name];
    case 'createIndex':
    case 'truncate':
      return [node.table];
    case 'setOption':
      return node.table && [node.table];
    case 'drop':
      return node.targets.map(({ name, table }) => table ?? name);
    case 'other':
      return node.keywords.startsWith('dbcc checkident') || roleChangeOf(node) ? [] : undefined;
    default:
      return isSchemaStatement(node) ? [] : undefined;
  }
}

function linksOf(
  module: Module,
  triggers: Map<string, tsql.Trigger[]>,
  schemaOwners: Map<string | undefined, string>,
  catalog: Catalog,
): Links {
  const { schema } = catalog.spelled(module.name);
  const from = { span: module.span, schema, routine: module.span };
  const ownerOf = (name: string | undefined): string => schemaOwners.get(name) ?? 'dbo';
  const links: Links = { runs: new Set() };
  const use = (name: source.ObjectName, found: Definition | undefined): void => {
    if (
      found &&
      (ownerOf(found.schema) !== ownerOf(schema) || !catalog.databases.holds(found.schema, module.span))
    )
      links.reason ??= `it uses ${name.name.written}, which has another owner or is in another database`;
  };
  const fire = (root: unknown, seen = new Set<Relation>()): void =>
    walkKinds<source.TableReference>(root, ['table'], ({ name }) => {
      triggers.get(name.name.name)?.forEach((trigger) => links.runs.add(trigger));
      const view = catalog.find(['view'], name, from);
      if (view && !seen.has(view)) fire(view.query, seen.add(view));
    });
  walk<tsql.Statement | source.Select | source.TableReference>(
    [module.body, module.kind === 'function' && module.returns],
    (node) => {
      if (node.kind === 'table') {
        const found = catalog.find(['table', 'view'], node.name, from);
        if (!isTemporary(node.name)) use(node.name, found);
        else if (found?.owner !== module.span)
          links.borrows ??= `it uses ${node.name.name.written}, which its caller makes`;
      } else if (node.kind === 'execute') {
        const name = calledName(node);
        const callee = name && catalog.find(['procedure', 'function'], name, from);
        if (name) use(name, callee);
        if (callee) links.runs.add(callee.node);
        else if (!name || name.name.name === 'sp_executesql') links.reason ??= DYNAMIC;
        else if (!FREE_PROCEDURES.test(name.name.name))
          links.reason ??= `it calls ${name.name.written}, which is not in the input and must not get the owner's rights`;
      } else if (node.kind === 'executeString') links.reason ??= DYNAMIC;
      else if (node.kind === 'insert' || node.kind === 'merge') fire([node.target, node.output]);
      else if (node.kind === 'update' || node.kind === 'delete')
        fire([node.target, node.from, node.with, node.output]);
      else {
        const defined = definedBy(node);
        if (defined && (defined.length === 0 || !defined.every(isTemporary)))
          links.reason ??= `SQL Server checks the caller's own rights for "${excerptOf(node.span)}"`;
      }
    },
  );
  return links;
}

/** By the `spanKey` of a module: why it must not have its owner's rights. For any other they give just what the chain does. */
export function chainBreaks(statements: source.TopLevelStatement[], catalog: Catalog): Map<string, string> {
  const schemaOwners = new Map<string | undefined, string>();
  for (const node of statements)
    if (node.kind === 'createSchema' && node.owner)
      schemaOwners.set(catalog.spelledSchema(node.name, node.span), node.owner.name);
  const modules = catalog.all(['procedure', 'function', 'tsqlTrigger']).map(({ node }) => node);
  const triggers = new Map<string, tsql.Trigger[]>();
  for (const node of modules)
    if (node.kind === 'trigger' && typeof node.on !== 'string')
      triggers.set(node.on.name.name, [...(triggers.get(node.on.name.name) ?? []), node]);
  const all = modules
    .filter((node) => !executesAs(node))
    .map((node) => [node, linksOf(node, triggers, schemaOwners, catalog)] as const);
  const callers = new Map<Module, Module[]>();
  for (const [caller, { runs }] of all)
    for (const callee of runs) callers.set(callee, [...(callers.get(callee) ?? []), caller]);
  const reasons = new Map(all.flatMap(([node, { reason }]) => (reason ? [[node, reason] as const] : [])));
  for (const [callee] of reasons)
    for (const caller of callers.get(callee) ?? [])
      if (!reasons.has(caller))
        reasons.set(
          caller,
          `it ${callee.kind === 'trigger' ? 'fires' : 'calls'} ${callee.name.name.written}, which must keep them`,
        );
  for (const [node, { borrows }] of all) if (borrows && !reasons.has(node)) reasons.set(node, borrows);
  return new Map(Array.from(reasons, ([node, reason]) => [spanKey(node.span), reason]));
}
