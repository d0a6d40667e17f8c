/** Where two of Oracle's errors have one state in PostgreSQL, the handled code tells which is meant. */
import { keyErrorsAlike } from '../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { WRITES } from '../../../syntax/plsql-statements.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { conditionOf } from '../../shared/control/conditions.js';
import { raising } from './exceptions.js';

const READS = ['queryStatement', 'query', 'fetch'];

/** SQL that the code runs without showing it: dynamic, or in a routine. */
const UNSEEN = 'executeImmediate';

const CALL = 'call of a routine';

const CHILD_RECORD_FOUND = 2292;

/** Of Oracle's errors, only `VALUE_ERROR` takes this state. */
const NULL_NOT_ALLOWED = '22004';

/** The states that are a `VALUE_ERROR` for a variable, and have a number of their own for a column. */
const IN_SQL = [
  { state: '22001', number: 12899 },
  { state: '22003', number: 1438 },
  { state: '22P02', number: 1722 },
];

/** The kinds of statement in some code. */
function kindsIn(code: unknown, { project }: Context): (...kinds: string[]) => boolean {
  const search = (): Set<string> => {
    const kinds = new Set<string>();
    walk<oracle.Statement | source.Expression>(code, (node) => {
      kinds.add(node.kind === 'loop' && node.control?.kind === 'cursorControl' ? 'query' : node.kind);
      const effects = project.callGraph.effectsOfCall(node);
      if (effects) kinds.add(CALL);
      if (effects?.has('reads')) kinds.add('query');
      if (effects?.has('writes')) kinds.add(UNSEEN);
    });
    return kinds;
  };
  let found: Set<string> | undefined;
  return (...kinds) => kinds.some((kind) => (found ??= search()).has(kind));
}

/** The SQLSTATE that gives Oracle's number for an error of this code. `converted` is what the code became. */
export function stateAfter(code: unknown, converted: pg.PlStatement[], context: Context): pg.Expression {
  const has = kindsIn(code, context);
  const state: pg.Expression = { kind: 'caught', item: 'sqlstate' };
  const parsesDate = contains<pg.Expression>(
    converted,
    (node) => node.kind === 'call' && /text_date$|^plus_months$|^default_date$/.test(node.name.name),
  );
  if (!parsesDate && !has(...WRITES, ...READS, UNSEEN, CALL)) {
    const parsesNumber = contains<pg.Expression>(converted, (node) =>
      node.kind === 'call'
        ? ['finite_number', 'unmasked_number'].includes(node.name.name)
        : node.kind === 'cast' && node.type.kind === 'builtinType' && node.type.name === 'numeric',
    );
    return parsesNumber ? make.helper('state_in_code', state) : state;
  }
  return make.helper(
    'oracle_state',
    state,
    { kind: 'caught', item: 'message' },
    { kind: 'caught', item: 'context' },
  );
}

function includes(list: pg.Condition[], condition: pg.Condition | undefined): boolean {
  return list.some((each) => sameTree(each, condition));
}

/** Whether nothing in the statements, or in what they call, stores into a variable. */
function onlyRunsWrites(body: oracle.Statement[], { project }: Context): boolean {
  const isPlain = (node: oracle.Statement): boolean =>
    node.kind === 'transaction' || (WRITES.includes(node.kind) && !('returning' in node && node.returning));
  return (
    body.every(isPlain) &&
    !contains<source.Expression>(body, (node) => project.callGraph.effectsOfCall(node) !== undefined)
  );
}

/** Takes a state from the handlers whose own error the code cannot raise. */
export function narrowedConditions(
  lists: pg.Condition[][],
  block: oracle.Block,
  context: Context,
): pg.Condition[][] {
  const has = kindsIn(block.body, context);
  const [notANumber, brokenKey] = [conditionOf('22P02'), conditionOf('23503')];
  const isInvalidNumber = (list: pg.Condition[]): boolean =>
    includes(list, raising('invalid_number').condition);
  const isChildFound = (list: pg.Condition[]): boolean =>
    includes(list, raising(CHILD_RECORD_FOUND).condition);
  const isOfColumns = onlyRunsWrites(block.body, context);
  const takes = (list: pg.Condition[], condition: pg.Condition): boolean => {
    const inSql = IN_SQL.find(({ state }) => sameTree(condition, conditionOf(state)));
    if (inSql && isOfColumns && includes(list, conditionOf(NULL_NOT_ALLOWED)))
      return includes(list, raising(inSql.number).condition);
    if (sameTree(condition, brokenKey))
      return isChildFound(list)
        ? has('delete', 'update', 'merge', UNSEEN)
        : !has('delete') || has('insert', 'update', 'merge', 'multiInsert', UNSEEN);
    if (!sameTree(condition, notANumber)) return true;
    // Text that is no number is INVALID_NUMBER in SQL, and VALUE_ERROR outside it.
    const runsSql = has(...WRITES, ...READS, UNSEEN);
    return isInvalidNumber(list) ? runsSql : !runsSql || !lists.some(isInvalidNumber);
  };
  const kept = lists.map((list) => list.filter((condition) => takes(list, condition)));
  const second = kept.filter((list) => includes(list, brokenKey))[1];
  if (second) report(context, keyErrorsAlike, block.handlers[kept.indexOf(second)] ?? block);
  return kept;
}
