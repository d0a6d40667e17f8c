/** Converting something only to learn its type. */
import type { SqlType } from '../../../analyze/types.js';
import type * as source from '../../../syntax/index.js';
import { Body } from '../../shared/body.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { frames } from './symbols.js';

/** A context in which converting leaves no trace: no diagnostic, no variable, no statement. */
export function onTrial(context: Context): Context {
  const [frame, body] = [frames.get(context), new Body(context.project)];
  const silent = { ...context, silent: true, body: context.body && body };
  return frame ? frames.with(silent, { ...frame, body, hoisted: [] }) : silent;
}

const types = new WeakMap<source.Expression, SqlType>();

export function typeOf(node: source.Expression, context: Context): SqlType {
  const type = types.get(node) ?? convertExpression(node, onTrial(context)).type;
  types.set(node, type);
  return type;
}
