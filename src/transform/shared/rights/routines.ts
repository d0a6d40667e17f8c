/** Gives the routines of one definition their rights. */
import * as make from '../../../postgres/build.js';
import { everyStatement } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../context.js';
import { commitsOrRollsBack } from '../control/transactions.js';

/** What the source's rules say of a definition. */
export interface SourceRights extends Pick<pg.RoutineAccess, 'securable' | 'privilege'> {
  /** `asked` for `AUTHID DEFINER` and `EXECUTE AS`, `implied` where that is the rule, and `none` for `AUTHID CURRENT_USER`. */
  ownersRights: 'asked' | 'implied' | 'none';
  /** Why the owner's rights would let the routine do more than in the source. */
  obstacle?: string;
}

/** The types that tell a routine from its overloads. */
export function inputsOf({ parameters }: pg.CreateRoutine): pg.Type[] {
  return parameters.filter(({ mode }) => mode !== 'out').map(({ type }) => type);
}

export function commits({ body }: pg.CreateRoutine): boolean {
  return body.kind === 'block' && everyStatement([body]).some(commitsOrRollsBack);
}

/** Whether the routine uses anything that takes a right. One that only computes is quicker without its owner's. */
function needsRights({ body, returns }: pg.CreateRoutine): boolean {
  // A package's constant or variable is read through a function that PostgreSQL must be able to inline.
  const isAccessor = body.kind === 'query' && returns?.kind !== 'columns';
  return contains<pg.Expression | pg.Table | pg.Type | pg.PlStatement | pg.DynamicQuery>(body, (node) => {
    if (node.kind === 'call' || node.kind === 'callProcedure' || node.kind === 'userType')
      return !isAccessor && !('builtin' in node && node.builtin) && node.name.schema !== make.RUNTIME_SCHEMA;
    return [
      'table',
      'relationLiteral',
      'dynamicQuery',
      'truncate',
      'lockTable',
      'maintenance',
      'columnType',
    ].includes(node.kind);
  });
}

function closed(
  node: pg.CreateRoutine,
  rights: SourceRights,
  { project }: Context,
): pg.CreateRoutine | undefined {
  const { ownersRights, privilege } = rights;
  if (node.visibility === 'nested' || (ownersRights !== 'asked' && !project.closesRoutines)) return undefined;
  const securable = node.visibility === 'private' ? undefined : rights.securable;
  if (ownersRights === 'none' || (ownersRights === 'implied' && !needsRights(node)))
    return { ...node, access: { securable, privilege } };
  const lostRights =
    project.options.rights === 'caller'
      ? 'the setting "rights" says so'
      : (rights.obstacle ??
        (commits(node) ? "it commits, which a routine with its owner's rights cannot" : undefined));
  return { ...node, securityDefiner: !lostRights, access: { securable, privilege, lostRights } };
}

export function withRights<Statement extends pg.Statement | pg.PlStatement>(
  statements: Statement[],
  rights: SourceRights,
  context: Context,
): (Statement | pg.CreateRoutine | pg.Permission)[] {
  return statements.flatMap((statement): (Statement | pg.CreateRoutine | pg.Permission)[] => {
    const routine = statement.kind === 'createRoutine' ? closed(statement, rights, context) : undefined;
    if (!routine) return [statement];
    const revoking: pg.Permission = {
      kind: 'permission',
      action: 'revoke',
      privileges: [{ name: 'execute' }],
      on: { object: routine.routine, target: { name: routine.name, argumentTypes: inputsOf(routine) } },
      grantees: ['public'],
      span: routine.span,
    };
    return [routine, revoking];
  });
}
