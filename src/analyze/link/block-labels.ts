/** What an anonymous block or a query declares becomes temporary objects, whose names must not rest on the other statements. */
import { createHash } from 'node:crypto';
import { spanKey } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { walkKinds } from '../../syntax/walk.js';

/** From the names that it declares, so that an edit of its statements renames nothing. */
export function labelOfBlock(node: source.Node): string {
  const hash = createHash('sha256');
  walkKinds<oracle.Subprogram | oracle.TypeDeclaration>(
    node,
    ['subprogram', 'typeDeclaration'],
    ({ name }) => {
      hash.update(`${name.name} `);
    },
  );
  return hash.digest('hex').slice(0, 4);
}

/** By the `spanKey` of each. Those that would have one label are numbered. */
export function blockLabels(statements: source.TopLevelStatement[]): Map<string, string> {
  const [labels, counts] = [new Map<string, string>(), new Map<string, number>()];
  for (const node of statements) {
    if (node.kind !== 'block' && node.kind !== 'queryStatement') continue;
    const label = labelOfBlock(node);
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    labels.set(spanKey(node.span), count > 1 ? `${label}_${count}` : label);
  }
  return labels;
}
