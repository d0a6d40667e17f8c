/** `DO` takes no parameters, so the values of a dynamic block go in and out through settings. */
import type { SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { identifier, nameAt } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { rewrite } from '../../../../syntax/walk.js';
import type { Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { typed } from '../../../shared/expressions/values.js';
import { targetType } from '../../../shared/types.js';
import { nonEmpty, toText } from '../../values/coerce.js';
import { convertBody } from '../dispatch.js';
import { nested, owners } from '../symbols.js';
import { unconstrained } from '../types.js';
import { bindPositions } from './text.js';

export interface Bind {
  mode: oracle.BindArgument['mode'];
  value: Value;
}

function settingOf(index: number): pg.Expression {
  return make.string(`plport.bind_${index + 1}`);
}

export function storingBind(index: number, value: Value): pg.PlStatement {
  // A cast would drop the blanks of a `CHAR`.
  const text = value.type.kind === 'string' ? toText(value) : make.cast(value.expression, 'text');
  return make.perform(
    make.call('set_config', settingOf(index), make.call('coalesce', text, make.string('')), make.TRUE),
  );
}

export function storedBind(index: number, type: SqlType, context: Context): pg.Expression {
  const text = nonEmpty(make.call('current_setting', settingOf(index)));
  return type.kind === 'string' ? text : make.cast(text, targetType(type, 'signature', context));
}

/** `around` is the code that runs the block; `place` has nothing of that code in reach. With no `given`, it knows the placeholders. */
export function boundBlock(
  node: oracle.Block,
  given: Bind[] | undefined,
  place: Context,
  around: Context,
): pg.Do {
  const binds = given ?? [];
  const { scope, context } = nested(place);
  const nameOf = (index: number): string => `bind_${index + 1}`;
  const declarations = binds.map(({ mode, value }, index) => {
    const type = unconstrained(value.type);
    scope.symbols.set(nameOf(index), { kind: 'variable', value: typed(make.variable(nameOf(index)), type) });
    return make.declare(
      nameOf(index),
      targetType(type, 'variable', context),
      mode === 'out' ? undefined : storedBind(index, type, context),
    );
  });
  const closing = binds.flatMap(({ mode, value }, index) =>
    mode === 'in' ? [] : [storingBind(index, typed(make.variable(nameOf(index)), unconstrained(value.type)))],
  );
  const positions = bindPositions(node);
  const block = rewrite<source.Expression, oracle.Block>(node, (each) =>
    each.kind === 'bind' && given
      ? nameAt(each, identifier(nameOf(positions.get(each) ?? 0)), ...each.parts.slice(1))
      : undefined,
  );
  // Its types and subprograms are defined once, with the routine that runs it.
  const owner = owners.get(around);
  const name = owner?.qualify('block') ?? { name: 'block' };
  const converted = convertBody(
    { block, returning: () => [...closing, { kind: 'return' }] },
    name,
    'script',
    context,
    { declarations, closing },
  );
  owner?.definitions.push(...converted.definitions);
  return { kind: 'do', body: converted.block };
}
