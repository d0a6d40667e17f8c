/** `DETERMINISTIC` and `AUTHID`. */
import { ownersRights } from '../../../../diagnostics/catalogue/plsql.js';
import { leftOut } from '../../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { hasOption } from '../../../../syntax/parts.js';
import { contains } from '../../../../syntax/walk.js';
import { report, Slot, type Context } from '../../../shared/context.js';
import { effectsOf } from '../../../shared/control/effects.js';
import { relationName } from '../../../shared/names.js';
import { withRights, type SourceRights } from '../../../shared/rights/routines.js';
import { isConstant } from '../packages/state.js';
import { frames, type Routine } from '../symbols.js';

/** Set in a package that says `AUTHID DEFINER`. */
export const inOwnersPackage = new Slot<boolean>();

export function runsAsOwner({ node, context }: Routine): boolean {
  return !frames.get(context) && (hasOption(node, 'authid definer') || inOwnersPackage.get(context) === true);
}

const NOT_IN_STABLE_FUNCTIONS = [
  'insert',
  'update',
  'delete',
  'merge',
  'callProcedure',
  'execute',
  'perform',
  'lockTable',
];

/** Oracle takes the author's word. PostgreSQL also folds such calls into plans, and refuses writes in them. */
function volatilityOf(
  { node, definition, context }: Routine,
  { body, routine }: pg.CreateRoutine,
): pg.CreateRoutine['volatility'] {
  if (routine !== 'function' || ![node, definition].some((each) => each && hasOption(each, 'deterministic')))
    return undefined;
  const effects = context.project.callGraph.effectsOfRoutine(node);
  const hasEffect = contains<pg.PlStatement | pg.Query>(
    body,
    (each) =>
      NOT_IN_STABLE_FUNCTIONS.includes(each.kind) ||
      (each.kind === 'raise' && each.level === 'notice') ||
      (each.kind === 'query' && each.lock !== undefined),
  );
  if (hasEffect || effects?.has('writes') || effects?.has('changesState')) return undefined;
  return effects?.has('reads') ||
    !isConstant(body, (call) => effectsOf(call.name, context.project) !== undefined)
    ? 'stable'
    : 'immutable';
}

export function withAttributes(plain: pg.CreateRoutine, routine: Routine): pg.CreateRoutine {
  if (hasOption(routine.node, 'result_cache')) report(routine.context, leftOut, routine.node, 'RESULT_CACHE');
  if (runsAsOwner(routine) && routine.context.project.options.rights !== 'caller')
    report(routine.context, ownersRights, routine.definition ?? routine.node, routine.node.name.written);
  return {
    ...plain,
    volatility: volatilityOf(routine, plain),
    visibility: frames.get(routine.context) && 'nested',
  };
}

/** The options of the definition that says whose rights some stored code has. Nothing for any other statement. */
function authorityOf(node: oracle.ScriptStatement, context: Context): source.Option[] | undefined {
  const { catalog } = context.project;
  switch (node.kind) {
    case 'createSubprogram':
      return node.subprogram.options;
    case 'trigger':
    case 'package':
      return node.options;
    case 'packageBody':
      return catalog.find(['package'], node.name, context)?.node.options ?? [];
    case 'createType':
    case 'typeBody': {
      const definition = catalog.find(['type'], node.name, context)?.node.definition;
      return definition?.kind === 'objectType' ? definition.options : [];
    }
    default:
      return undefined;
  }
}

/** Stored code has its definer's rights, unless it says otherwise. */
export function withDefinersRights(
  statements: (pg.Statement | pg.PlStatement)[],
  node: oracle.ScriptStatement,
  context: Context,
): (pg.Statement | pg.PlStatement)[] {
  const options = authorityOf(node, context)?.map(({ name }) => name);
  if (!options || !('name' in node) || !('span' in node.name)) return statements;
  const { catalog } = context.project;
  const name =
    catalog.find(['package', 'type', 'subprogram'], node.name, context) ?? catalog.spelled(node.name);
  const isAsked = options.includes('authid definer') && !node.kind.toLowerCase().includes('type');
  const rights: SourceRights = {
    securable: node.kind === 'trigger' ? undefined : relationName(name),
    privilege: 'execute',
    ownersRights: isAsked ? 'asked' : options.includes('authid current_user') ? 'none' : 'implied',
  };
  return withRights(statements, rights, context);
}
