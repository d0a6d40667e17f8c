/** What a body does with its cursors. Each of its cursor statements asks, so it is searched once. */
import { addTo } from '../../../../syntax/group-by.js';
import type * as source from '../../../../syntax/index.js';
import { cursorName } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { walkKinds } from '../../../../syntax/walk.js';
import { memoize } from '../../../shared/memoize.js';

type Use = oracle.Open | oracle.OpenFor | oracle.Close | source.Attribute;

const usesByName = memoize((block: oracle.Block) => {
  const found = new Map<string, Use[]>();
  walkKinds<Use>(block, ['open', 'openFor', 'close', 'attribute'], (node) => {
    const name = cursorName(node.kind === 'attribute' ? node.object : node.cursor);
    addTo(found, name, node);
  });
  return found;
});

/** The nodes that open a cursor of this name, close it or ask about it, in the order written. */
export function usesOfCursor(cursor: source.Expression, block: oracle.Block): readonly Use[] {
  return usesByName(block).get(cursorName(cursor)) ?? [];
}
