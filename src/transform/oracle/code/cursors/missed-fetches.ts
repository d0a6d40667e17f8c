/** Whether code can tell what a fetch that finds no row has done to its targets. */
import type * as source from '../../../../syntax/index.js';
import { cursorName, declaredNames, type CodeNode } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { listsOf, mayReachEnd } from '../../../../syntax/plsql-statements.js';
import { contains, walk } from '../../../../syntax/walk.js';
import { rootName } from '../../../shared/dynamic/read-text.js';
import { memoize } from '../../../shared/memoize.js';

type Visited = CodeNode | oracle.Declaration;

/** Whether a test is sure to have this outcome after a fetch from the cursor has missed. */
function isAfterMiss(
  test: source.Expression | undefined,
  outcome: boolean,
  cursor: source.Expression,
): boolean {
  if (test?.kind === 'not') return isAfterMiss(test.operand, !outcome, cursor);
  if (test?.kind === 'logical' && test.operator === (outcome ? 'or' : 'and'))
    return isAfterMiss(test.operands[0], outcome, cursor);
  return (
    test?.kind === 'attribute' &&
    test.attribute === (outcome ? 'notfound' : 'found') &&
    cursorName(test.object) === cursorName(cursor)
  );
}

/** The statements that run only if the fetch at this place has found a row. */
function afterHit(
  fetch: oracle.Fetch,
  list: oracle.Statement[],
  holder: oracle.Statement,
): oracle.Statement[] {
  const [next, ...rest] = list.slice(list.indexOf(fetch) + 1);
  if (!next) {
    const control = holder.kind === 'loop' ? holder.control : undefined;
    const goesOn = control?.kind === 'whileControl' && isAfterMiss(control.condition, false, fetch.cursor);
    return goesOn ? list.slice(0, -1) : [];
  }
  if (next.kind === 'exit') return isAfterMiss(next.when, true, fetch.cursor) ? rest : [];
  const [first, ...others] = next.kind === 'if' ? next.branches : [];
  if (next.kind !== 'if' || !first) return [];
  if (isAfterMiss(first.condition, false, fetch.cursor))
    return [
      ...first.body,
      ...(others.length === 0 && next.otherwise && !mayReachEnd(next.otherwise) ? rest : []),
    ];
  if (!isAfterMiss(first.condition, true, fetch.cursor)) return [];
  return [...listsOf(next).slice(1).flat(), ...(mayReachEnd(first.body) ? [] : rest)];
}

function isSeen(name: string | undefined, fetch: oracle.Fetch, block: oracle.Block): boolean {
  const holdsFetch = (node: unknown): boolean => contains(node, (each) => each === fetch);
  const isTarget = (node: source.Expression): boolean =>
    node.kind === 'name' && node.parts.length === 1 && rootName(node) === name;
  /** What cannot see the miss: the fetches themselves, and what follows a hit of any fetch into the variable. */
  const blind = new Set<Visited>();
  let isLocal = false;
  walk<oracle.Statement | oracle.Subprogram>(block, (holder) => {
    if (holder.kind === 'subprogram') return false;
    if (holder.kind === 'block' && declaredNames(holder.declarations).some((each) => each.name === name))
      isLocal ||= holdsFetch(holder);
    for (const list of listsOf(holder))
      for (const other of list) {
        if (other.kind !== 'fetch' || (other !== fetch && !other.into.targets.some(isTarget))) continue;
        for (const target of other.into.targets) if (target.kind === 'name') blind.add(target);
        const fresh = afterHit(other, list, holder);
        if (!holdsFetch(fresh)) for (const each of fresh) blind.add(each);
      }
    return true;
  });
  const isRead = (code: unknown): boolean =>
    contains<Visited>(
      code,
      (node) => (node.kind === 'name' || node.kind === 'call') && !blind.has(node) && rootName(node) === name,
      (node) => blind.has(node),
    );
  // What stands before the fetch runs after it too if it is repeated, called, or jumped to.
  const repeats = (node: Visited): boolean =>
    node.kind === 'subprogram' ||
    node.kind === 'cursorDeclaration' ||
    (node.kind === 'loop' && holdsFetch(node));
  let isPast = contains(block, ({ kind }) => kind === 'goto');
  return (
    !isLocal ||
    contains<Visited>(
      block,
      (node) => {
        isPast ||= node === fetch;
        return (isPast ? node.kind === 'name' || node.kind === 'call' : repeats(node)) && isRead(node);
      },
      (node) => blind.has(node),
    )
  );
}

/** Each fetch is compared with all the others. Past this many, a miss is taken to be seen, which is always safe. */
const MOST_FETCHES = 100;

const hasTooManyFetches = memoize((block: oracle.Block) => {
  let count = 0;
  return contains(block, ({ kind }) => kind === 'fetch' && ++count > MOST_FETCHES);
});

export function isSeenAfterMiss(fetch: oracle.Fetch, block: oracle.Block): boolean {
  return (
    hasTooManyFetches(block) || fetch.into.targets.some((target) => isSeen(rootName(target), fetch, block))
  );
}
