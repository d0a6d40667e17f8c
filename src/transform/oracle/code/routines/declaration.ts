/** Declaring a subprogram: joining its specification with its body, and giving it a name of its own. */
import { unusedName } from '../../../../analyze/scope.js';
import { DECIMAL, type QualifiedName } from '../../../../analyze/types.js';
import { spanKey } from '../../../../diagnostics/span.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { hasOption } from '../../../../syntax/parts.js';
import { sameTree } from '../../../../syntax/walk.js';
import { contextAt, perProject, type Context } from '../../../shared/context.js';
import { noteRenaming, routineName } from '../../../shared/names.js';
import { resolveType, targetType } from '../../../shared/types.js';
import { takesAnchor } from '../absent-columns.js';
import { owners, Scope, type Routine } from '../symbols.js';
import { unconstrained } from '../types.js';
import { parameterName } from '../variable-names.js';

function describe(node: oracle.Subprogram, name: QualifiedName, context: Context): Routine {
  const names = new Set<string>();
  const inSignature = takesAnchor.with(context, true);
  const parameters = node.parameters.map((each) => {
    const free = unusedName(parameterName(each.name.name, context), (wanted) => names.has(wanted));
    names.add(free);
    const type = resolveType(each.type, inSignature);
    // It takes no scale from its anchor, which shows where it is multiplied.
    const isScaled = context.project.mentioned('scaledParameter').has(`${node.name.name}.${each.name.name}`);
    return {
      node: each,
      name: free,
      type: isScaled && type.kind === 'integer' && type.digits ? DECIMAL : unconstrained(type),
    };
  });
  // A pipelined function whose type is unknown has a diagnostic of its own.
  const silent = context.silent === true || hasOption(node, 'pipelined');
  const returns = node.returns && unconstrained(resolveType(node.returns, { ...inSignature, silent }));
  return { node, name: routineName(name), parameters, returns, captured: [], changed: new Set(), context };
}

const standalone = perProject(() => new Map<oracle.CreateSubprogram, Routine>());

export function standaloneRoutine(node: oracle.CreateSubprogram, { project }: Context): Routine {
  const name = project.catalog.spelled(node.name);
  const routine =
    standalone(project).get(node) ??
    describe(
      node.subprogram,
      name,
      contextAt(project, { span: node.span, schema: name.schema, routine: node.span }),
    );
  standalone(project).set(node, routine);
  return routine;
}

function typesOf({ parameters, context }: Routine): pg.Type[] {
  return parameters.map(({ type }) => targetType(type, 'signature', context));
}

/** Whether Oracle takes the two for one subprogram. Types that differ only in their size are the same. */
export function isSameRoutine(left: Routine, right: Routine, from = 0): boolean {
  const profile = ({ parameters, returns }: Routine): unknown[] => [
    returns === undefined,
    ...parameters
      .slice(from)
      .map(({ node, type }) => [
        node.name.name,
        targetType(type, 'signature', left.context),
        type.kind === 'collection' && type.name,
      ]),
  ];
  return sameTree(profile(left), profile(right));
}

/** Whether some call would fit both in PostgreSQL, which fills in defaults and tells routines apart by their inputs. */
function collide(left: Routine, right: Routine): boolean {
  const fewest = ({ parameters }: Routine): number => {
    const first = parameters.findIndex(({ node }) => node.default);
    return first < 0 ? parameters.length : first;
  };
  const count = Math.max(fewest(left), fewest(right));
  const [first, second] = [left, right].map((each) => typesOf(each).slice(0, count));
  const byName = (each: Routine): unknown =>
    each.parameters.map(({ name }, index) => [name, typesOf(each)[index]]).sort();
  const inputs = (each: Routine): pg.Type[] =>
    typesOf(each).filter((_, index) => each.parameters[index]?.node.mode !== 'out');
  return (
    (first?.length === count && sameTree(first, second)) ||
    sameTree(inputs(left), inputs(right)) ||
    sameTree(byName(left), byName(right))
  );
}

/** A specification and its body are one routine. An overload that PostgreSQL could not tell from another gets a number. */
export function declareRoutine(node: oracle.Subprogram, scope: Scope, context: Context): Routine {
  const symbol = scope.symbols.get(node.name.name);
  const overloads = symbol?.kind === 'routines' ? symbol.overloads : [];
  const known = overloads.find((each) =>
    [each.node, each.definition].some((own) => own && spanKey(own.span) === spanKey(node.span)),
  );
  if (known) return known;
  const routine = describe(node, node.name, context);
  const written = (each: Routine): unknown => each.node.parameters.map(({ type }) => type);
  const isDefinition = node.body !== undefined || hasOption(node, 'language');
  const candidates = isDefinition
    ? overloads.filter((each) => !each.definition && isSameRoutine(each, routine))
    : [];
  const same = candidates.find((each) => sameTree(written(each), written(routine))) ?? candidates[0];
  if (same) {
    same.definition = node;
    return same;
  }
  routine.definition = isDefinition ? node : undefined;
  routine.name = routineName(owners.get(context)?.qualify(node.name.name) ?? node.name);
  const namesakes = (name: string): Routine[] => overloads.filter((each) => each.name.name === name);
  if (namesakes(routine.name.name).some((each) => collide(each, routine))) {
    routine.name = {
      ...routine.name,
      name: unusedName(routine.name.name, (name) => namesakes(name).length > 0),
    };
    noteRenaming(context, node, node.name.name, routine.name.name);
  }
  for (const each of namesakes(routine.name.name)) each.isOverloaded = routine.isOverloaded = true;
  scope.symbols.set(node.name.name, { kind: 'routines', overloads: [...overloads, routine] });
  return routine;
}
