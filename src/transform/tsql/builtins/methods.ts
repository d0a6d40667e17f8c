/** Calls of methods. Those of `xml` are converted here, and the rest in `type-methods.ts`. */
import { findColumn } from '../../../analyze/scope.js';
import { TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { typeNamed } from '../quoted.js';
import { converted } from '../values/coerce.js';
import { BIT } from '../values/types.js';
import { convertTypeMethod } from './type-methods.js';
import { convertModify } from './xml-modify.js';
import { nodesAt, textAt } from './xpath.js';

export interface MethodCall {
  /** The name of a type, if the method is static. */
  object: source.Expression;
  isStatic?: boolean;
  name: string;
  arguments: source.Argument[];
  /** The arguments that are literals. */
  texts: string[];
}

/** `x.value(...)` is parsed as a call with a dotted name where `x` is a column, and `x.Lat` as a name. */
export function methodOf(node: source.Expression, context: Context): MethodCall | undefined {
  if (node.kind !== 'member' && node.kind !== 'call' && node.kind !== 'name') return undefined;
  const given = node.kind === 'name' ? [] : (node.arguments ?? []);
  const values = {
    arguments: given,
    texts: given.map(({ value }) => (value.kind === 'literal' ? value.value : '')),
  };
  if (node.kind === 'member')
    return { object: node.object, name: node.name.name, isStatic: node.static, ...values };
  const whole = node.kind === 'name' ? node.parts : node.name;
  const parts = whole.slice(0, -1);
  const type =
    parts.length > 0
      ? findColumn(
          context.scope,
          parts.map((part) => part.name),
        )?.column?.type
      : undefined;
  if (!type || (node.kind === 'name' && type.kind !== 'opaque')) return undefined;
  return { object: { kind: 'name', span: node.span, parts }, name: whole.at(-1)?.name ?? '', ...values };
}

export function convertMethod(node: source.Expression, context: Context): Value | undefined {
  const method = methodOf(node, context);
  if (!method) return undefined;
  switch (method.name) {
    case 'value':
      return converted(
        typed(textAt(method, context), TEXT),
        typeNamed(method.texts[1] ?? '', node, context),
        context,
      );
    case 'exist':
      return typed(make.binary(make.call('cardinality', nodesAt(method, context)), '>', make.number(0)), BIT);
    case 'query':
      return typed(
        make.cast(make.call('array_to_string', nodesAt(method, context), make.string('')), 'xml'),
        { kind: 'xml' },
      );
    case 'modify':
      return convertModify(method, context);
    default:
      return convertTypeMethod(method, node, context);
  }
}
