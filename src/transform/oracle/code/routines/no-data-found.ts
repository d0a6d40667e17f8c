/** When `NO_DATA_FOUND` leaves a function that SQL called, the call gives NULL, or the rows piped so far. */
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { identifier, lastName } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { firstSelect } from '../../../../syntax/parts.js';
import { blockOf, SQL } from '../../../../syntax/plsql-statements.js';
import { contains, walk } from '../../../../syntax/walk.js';
import { type Project } from '../../../shared/context.js';
import { hasAggregate } from '../../../shared/expressions/calls.js';
import { memoize } from '../../../shared/memoize.js';
import { targetName } from '../../../shared/names.js';
import { isDual } from '../../queries/dual.js';
import type { Routine } from '../symbols.js';
import { forwarding, isPipelined, isProcedure } from './signatures.js';

type Node = oracle.Statement | oracle.Subprogram | source.Expression | source.Query;

function mayFindNoRow({ query, span }: source.QueryStatement, project: Project): boolean {
  const select = firstSelect(query);
  if (!select?.into || select.into.bulk) return false;
  if (query.body !== select || select.groupBy?.length || select.having) return true;
  const isOfDual = !select.where && select.from.every(isDual);
  return !isOfDual && !hasAggregate(select.items, { project, span });
}

function swallowsNoData({ handlers }: oracle.Block): boolean {
  const taker = handlers.find(({ exceptions }) =>
    exceptions.some((each) => ['no_data_found', 'others'].includes(each.at(-1)?.name ?? '')),
  );
  return (
    taker !== undefined && !contains<Node>(taker.body, (node) => node.kind === 'raise' && !node.exception)
  );
}

/** The names of the routines that the code calls outside a handler's reach; `true` if it may raise the error itself. */
function leaksOf(code: unknown, project: Project, found = new Set<string | true>()): Set<string | true> {
  walk<Node>(code, (node) => {
    if (node.kind === 'block' && swallowsNoData(node)) {
      leaksOf([node.declarations, node.handlers], project, found);
      return false;
    }
    const raises =
      (node.kind === 'queryStatement' && mayFindNoRow(node, project)) ||
      (node.kind === 'executeImmediate' && node.into?.bulk === false) ||
      (node.kind === 'raise' && node.exception?.at(-1)?.name === 'no_data_found') ||
      (node.kind === 'call' && project.oracle.collections.isLookUp(node));
    const leak = raises || lastName(node);
    if (leak) found.add(leak);
    return node.kind !== 'subprogram' && !SQL.includes(node.kind);
  });
  return found;
}

function mayLeak(body: oracle.Block | undefined, project: Project): boolean {
  const leaks = leaksOf(body, project);
  for (const leak of leaks) {
    if (leak === true) return true;
    leaksOf(project.oracle.callsByPlace.bodies.get(leak), project, leaks);
  }
  return false;
}

/** A function that only SQL calls handles the error itself; one that PL/SQL calls too gets a wrapper for SQL. */
const treatmentOf = memoize((routine: Routine): 'handler' | 'wrapper' | 'none' => {
  const { node, definition = node, context } = routine;
  const { inSql, inCode } = context.project.oracle.callsByPlace;
  const isAffected =
    !isProcedure(routine) &&
    node.method !== 'constructor' &&
    (isPipelined(routine) || inSql.has(node.name.name)) &&
    mayLeak(definition.body, context.project);
  if (!isAffected) return 'none';
  return inCode.has(node.name.name) && !isPipelined(routine) ? 'wrapper' : 'handler';
});

export function nameInSql(routine: Routine): pg.ObjectName {
  const { name } = routine;
  return treatmentOf(routine) === 'wrapper' ? { ...name, name: targetName(`${name.name}_or_null`) } : name;
}

const WHY = ['-- As in Oracle, where SQL takes this error for the end of the data.'];

export function withNoDataHandled(routine: Routine, body: oracle.Block): oracle.Block {
  if (treatmentOf(routine) !== 'handler') return body;
  const { span } = body;
  const handler: oracle.Handler = {
    kind: 'handler',
    span,
    exceptions: [[identifier('no_data_found')]],
    body: [{ kind: 'return', span, value: { kind: 'literal', span, type: 'null', value: '' } }],
    comments: { leading: WHY },
  };
  const isPlain =
    body.handlers.length === 0 && leaksOf(body.declarations, routine.context.project).size === 0;
  return { ...(isPlain ? body : blockOf(body, body)), handlers: [handler] };
}

export function nullingWrapper(routine: Routine, head: Omit<pg.CreateRoutine, 'body'>): pg.CreateRoutine[] {
  if (treatmentOf(routine) !== 'wrapper') return [];
  const handler: pg.Handler = {
    conditions: [{ name: 'no_data_found' }],
    body: [{ kind: 'return', value: make.NULL }],
    comments: { leading: WHY },
  };
  const parameters = head.parameters.map((each) => ({ ...each, comments: undefined }));
  return [
    {
      ...head,
      parameters,
      name: nameInSql(routine),
      body: { ...make.block(forwarding(head, routine.name)), handlers: [handler] },
    },
  ];
}
