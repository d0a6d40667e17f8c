import { addTo } from '../../syntax/group-by.js';
import type * as source from '../../syntax/index.js';
import { walkKinds } from '../../syntax/walk.js';

/** By the name of a relation: the definitions of the views that read it. */
export function viewReaders(statements: source.TopLevelStatement[]): Map<string, source.CreateView[]> {
  const found = new Map<string, source.CreateView[]>();
  for (const node of statements)
    if (node.kind === 'createView')
      walkKinds<source.TableReference>(node.query, ['table'], ({ name: { name } }) => {
        addTo(found, name.name, node);
      });
  return found;
}
