/** In Oracle, a variable that is given a part of a JSON document stands for that part. Here it holds a copy. */
import { methodCalled, targetsOf } from '../../../analyze/assignment-targets.js';
import { jsonElementCopied } from '../../../diagnostics/catalogue/oracle-differences.js';
import { excerptOf } from '../../../diagnostics/span.js';
import type * as source from '../../../syntax/index.js';
import { namesOf, type CodeNode } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { frames } from './symbols.js';

const GIVE_A_PART = ['get', 'get_object', 'get_array'];

function isHeldElsewhere(node: source.Expression): boolean {
  if (node.kind === 'cast') return isHeldElsewhere(node.operand);
  const method = methodCalled(node)?.name.name ?? '';
  return GIVE_A_PART.includes(method) || (node.kind === 'name' && method !== 'clone');
}

/** Warns if the code goes on to change the variable, by a method or as the output of a routine. */
export function reportCopiedDocument(
  name: string | undefined,
  value: source.Expression,
  context: Context,
): void {
  if (!isHeldElsewhere(value)) return;
  const isVariable = (node: source.Expression | undefined): boolean =>
    node !== undefined && namesOf(node)[0]?.name === name;
  const isChanged = contains<CodeNode>(frames.get(context)?.block, (node) =>
    node.kind === 'callStatement'
      ? isVariable(methodCalled(node.call)?.object)
      : node.kind === 'call' && targetsOf(node, context.project.callGraph).some(isVariable),
  );
  if (isChanged) report(context, jsonElementCopied, value, excerptOf(value.span));
}
