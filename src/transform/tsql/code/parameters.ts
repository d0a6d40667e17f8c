/** The parameters of a procedure or a function. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { rowsOfFunction } from '../nodes.js';
import { sized, type Frame } from './frame.js';
import type { Signature } from './procedures.js';

/** `cutting` shortens what is too long for a parameter, as SQL Server does without a word. */
export function convertParameters(
  nodes: tsql.Parameter[],
  frame: Frame,
  context: Context,
): { parameters: pg.Parameter[]; described: Signature['parameters']; cutting: pg.Assign[] } {
  const cutting: pg.Assign[] = [];
  const described = nodes.map((node) => ({
    node,
    name: frame.claim('p_', node.name),
    type: { ...resolveType(node.type, context), domain: undefined },
  }));
  const parameters = described.map(({ node, name, type }, index): pg.Parameter => {
    const variable = make.variable(name);
    if (type.kind === 'collection' && type.element.kind === 'record') {
      frame.tables.set(node.name.name, {
        columns: type.element.fields,
        source: rowsOfFunction(make.call('unnest', variable)),
        array: variable,
      });
    } else frame.variables.set(node.name.name, { expression: variable, type });
    frame.parameters.add(variable);
    if (node.output) frame.outputs.add(node.name.name);
    const fitted =
      type.kind === 'string'
        ? coerce({ expression: variable, type: { kind: 'string', fixed: false } }, type, 'assign', {
            ...context,
            span: node.span,
          })
        : sized(variable, type, context);
    if (fitted !== variable) cutting.push({ ...make.assign(variable, fitted), isAdded: true });
    // In PostgreSQL, every parameter after one with a default needs one.
    const followsDefault =
      nodes.slice(0, index).some((each) => each.default) ||
      (type.kind === 'collection' && nodes.slice(index).every((each) => each.default || each === node));
    const value = node.default
      ? coerce(convertExpression(node.default, context), type, 'assign', context)
      : followsDefault
        ? make.NULL
        : undefined;
    return {
      name,
      mode: node.output ? 'inout' : undefined,
      type: targetType(type, 'signature', context),
      default: value,
      comments: node.comments,
    };
  });
  return { parameters, described, cutting };
}
