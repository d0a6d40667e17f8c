import { viewTypesAssumed } from '../../../diagnostics/catalogue/tsql-differences.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../../shared/context.js';
import { findRelation, shapeOf } from '../../shared/relations.js';

/** A view over what the input lacks has its own warning. Code that reads it rests on the same guesses, so it has one too. */
export function warnOfDoubtfulView(node: source.TableSource, context: Context): undefined {
  const relation = node.kind === 'table' && !context.silent ? findRelation(node.name, context) : undefined;
  if (relation?.kind !== 'view') return;
  const { open, columns } = shapeOf(relation, context);
  if (open || columns.some(({ type }) => type.kind === 'unknown'))
    report(context, viewTypesAssumed, node, relation.name);
}
