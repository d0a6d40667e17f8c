/** A package is a schema. */
import { packagesShareSchema, stateInSetting } from '../../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { declaredNames } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { hasOption } from '../../../../syntax/parts.js';
import {
  attempt,
  contextAt,
  perProject,
  report,
  type Context,
  type Project,
} from '../../../shared/context.js';
import { targetName } from '../../../shared/names.js';
import { convertStatement } from '../../../shared/statements.js';
import { cursorRow } from '../cursors/queries.js';
import { declareSymbol } from '../declarations.js';
import { defineRoutine, packageOf } from '../dispatch.js';
import { specifications } from '../routines/absent-bodies.js';
import { inOwnersPackage } from '../routines/attributes.js';
import { declareRoutine } from '../routines/declaration.js';
import { nested, owners, takenNames, type Scope } from '../symbols.js';
import { hasInitializer, initializer } from './initialization.js';
import { declareState, defineState, memberCall, type State } from './state.js';

export interface Package {
  scope: Scope;
  context: Context;
  schema: string;
  /** What each declaration became, but for variables and the bodies of subprograms. */
  declared: Map<oracle.Declaration, pg.PlStatement[]>;
  states: Map<oracle.Declaration, State>;
  /** The row types of its cursors. */
  definitions: pg.PlStatement[];
  specification?: oracle.Package;
  body?: oracle.Package;
}

const packages = perProject(() => new Map<oracle.Package, Package>());

/** A specification's body is the next one, unless the specification is replaced first. */
function bodyOf(specification: oracle.Package, { catalog }: Project): oracle.Package | undefined {
  const history = catalog
    .history(['package', 'packageBody'], catalog.spelled(specification.name))
    .map(({ node }) => node);
  const next = history[history.indexOf(specification) + 1];
  return next?.kind === 'packageBody'
    ? next
    : catalog.find(['packageBody'], specification.name, specification)?.node;
}

/** What could not be read has an error of its own. */
function mayDefine(body: oracle.Package | undefined, member: string): boolean {
  return (body?.declarations ?? []).some(
    (each) => each.kind === 'unparsed' || (each.kind === 'subprogram' && each.name.name === member),
  );
}

export function declarePackage(node: oracle.Package, { project }: Context): Package {
  const known = packages(project).get(node);
  if (known) return known;
  const specification =
    node.kind === 'package' ? node : project.catalog.find(['package'], node.name, node)?.node;
  const body = node.kind === 'package' ? bodyOf(node, project) : node;
  const schema = targetName(node.name.name.name);
  const definitions: pg.PlStatement[] = [];
  const declarations = [specification, body].flatMap((part) => part?.declarations ?? []);
  let place = contextAt(project, {
    span: node.span,
    schema: project.catalog.spelled(node.name).schema,
    routine: (body ?? node).span,
  });
  place = owners.with(place, { qualify: (name) => ({ schema, name }), definitions });
  place = inOwnersPackage.with(
    place,
    specification !== undefined && hasOption(specification, 'authid definer'),
  );
  place = specifications.with(place, {
    name: node.name.name,
    lacksBody: (member) => !mayDefine(body, member),
  });
  place = takenNames.with(place, new Set(declaredNames(declarations).map(({ name }) => name)));
  const { scope, context } = nested(place, node.name.name.name);
  const made: Package = {
    scope,
    context,
    schema,
    declared: new Map(),
    states: new Map(),
    definitions,
    specification,
    body,
  };
  for (const part of [specification, body])
    if (part && (part === node || !packages(project).has(part))) packages(project).set(part, made);
  const mayRunInitializer =
    body?.initialization !== undefined ||
    declarations.some(
      (each) => each.kind === 'variableDeclaration' && each.value && each.value.kind !== 'literal',
    );
  for (const each of declarations) {
    // Its comments go to its definition, which is made later.
    const isDefinedLater = each.kind === 'variableDeclaration' || (each.kind === 'subprogram' && each.body);
    const converted = convertStatement(isDefinedLater ? { span: each.span } : each, context, (inner) => {
      if (each.kind !== 'variableDeclaration') return declareSymbol(each, scope, inner);
      made.states.set(each, declareState(each, schema, scope, inner, mayRunInitializer));
      return [];
    });
    made.declared.set(each, converted);
  }
  return made;
}

/** The schema and the members that these declarations of the package become. */
export function defineMembers(
  declarations: oracle.Declaration[],
  owner: Package,
  starting: pg.PlStatement[],
): pg.PlStatement[] {
  const { scope, context, schema, declared, states, definitions } = owner;
  const listed = owner.specification && new Set(owner.specification.declarations);
  const shownAs = (declaration: oracle.Declaration, statements: pg.PlStatement[]): pg.PlStatement[] =>
    statements.map((each) =>
      each.kind === 'createRoutine' && listed?.has(declaration) === false
        ? { ...each, visibility: each.visibility ?? 'private' }
        : each,
    );
  const members = declarations.flatMap((each) => {
    const state = states.get(each);
    if (state)
      return convertStatement(each, context, (inner) => shownAs(each, defineState(state, starting, inner)));
    if (each.kind === 'subprogram' && (each.body || hasOption(each, 'language')))
      return convertStatement(each, context, () => {
        const routine = declareRoutine(each, scope, context);
        return shownAs(routine.node, defineRoutine(routine, each, starting));
      });
    const symbol =
      each.kind === 'cursorDeclaration' &&
      context.project.mentioned('anchor').has(each.name.name) &&
      scope.symbols.get(each.name.name);
    if (symbol && symbol.kind === 'cursor') attempt(() => cursorRow(symbol), context);
    return declared.get(each) ?? [];
  });
  return [{ kind: 'createSchema', name: schema }, ...definitions.splice(0), ...members];
}

/** The schema is named after the package alone. A name without an owner may be that of any of them. */
function reportNamesake({ name }: oracle.Package, context: Context): void {
  const { catalog } = context.project;
  const first = catalog.named(['package'], name.name.name).find(({ schema }) => schema)?.schema;
  const { schema } = catalog.spelled(name);
  if (schema && first && schema !== first) report(context, packagesShareSchema, name, first, name.name.name);
}

export function convertPackage(node: oracle.Package, outer: Context): pg.PlStatement[] {
  if (node.kind === 'package') reportNamesake(node, outer);
  const owner = packageOf(node, outer);
  const starting = hasInitializer(owner)
    ? [make.perform(memberCall(owner.schema, 'initialize_package'))]
    : [];
  for (const each of node.declarations)
    if (
      each.kind === 'variableDeclaration' &&
      !each.constant &&
      outer.project.oracle.changedNames.has(each.name.name)
    )
      report(outer, stateInSetting, each, each.name.written);
  return [...defineMembers(node.declarations, owner, starting), ...initializer(node, owner)];
}
