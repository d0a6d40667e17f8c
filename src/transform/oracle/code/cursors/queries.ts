/** The query of an explicit cursor, which is converted anew wherever the cursor is opened. */
import type { RecordType, SqlType } from '../../../../analyze/types.js';
import { undeclaredName } from '../../../../diagnostics/catalogue/code.js';
import { excerptOf } from '../../../../diagnostics/span.js';
import * as make from '../../../../postgres/build.js';
import type * as source from '../../../../syntax/index.js';
import { namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { fail, type Context } from '../../../shared/context.js';
import type { QueryResult, Value } from '../../../shared/dialect.js';
import { convertExpression, convertQuery } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { coerce, resolveType, targetType } from '../../../shared/types.js';
import { bindingAs } from '../packages/bound-values.js';
import { isConstant } from '../packages/state.js';
import { resolve } from '../resolve.js';
import { argumentFor } from '../routines/overloads.js';
import { frameOf, frames, nested, owners, type Cursor } from '../symbols.js';
import { callsRoutine } from '../target-nodes.js';
import { onTrial } from '../trial.js';
import { compositeFor, unconstrained } from '../types.js';
import { rowOf, withFieldsOf, withFractionalColumns } from './rows.js';

export function explicitCursor(node: source.Expression, context: Context): Cursor | undefined {
  const symbol = resolve(namesOf(node), context)?.symbol;
  return symbol?.kind === 'cursor' ? symbol : undefined;
}

/** `from` is the place that runs the query. */
export function queryOf(
  { node, context: declared }: Cursor,
  valueOf: (type: SqlType, parameter: oracle.Parameter, index: number) => Value,
  from: Context,
): QueryResult {
  const frame = frames.get(from);
  const place = bindingAs(from, { ...declared, body: from.body, silent: from.silent });
  const { scope, context } = nested(frame ? frames.with(place, frame) : place, node.name.name);
  node.parameters.forEach((each, index) =>
    scope.symbols.set(each.name.name, {
      kind: 'variable',
      value: valueOf(unconstrained(resolveType(each.type, declared)), each, index),
    }),
  );
  return convertQuery(node.query ?? fail(undeclaredName, node, `the query of ${node.name.written}`), context);
}

export function unset(type: SqlType): Value {
  return typed(make.NULL, type);
}

/** The query of an explicit cursor, with the arguments of this use in the place of its parameters. */
export function cursorQuery(node: source.Expression, context: Context): QueryResult {
  const cursor =
    explicitCursor(node, context) ?? fail(undeclaredName, node, `the cursor ${excerptOf(node.span)}`);
  const given = node.kind === 'call' ? node.arguments : [];
  const passedFor = (type: SqlType, parameter: oracle.Parameter, index: number): Value => {
    const argument = argumentFor(parameter.name.name, index, given);
    const written = argument?.value ?? parameter.default;
    if (!written) return unset(type);
    const value = convertExpression(written, argument ? context : cursor.context);
    const passed = coerce(value, type, 'argument', context);
    // An integer is passed without a cast, and the query must know that in order to divide it.
    if (!callsRoutine(passed) && isConstant(passed))
      return typed(passed, value.type.kind === 'integer' && passed === value.expression ? value.type : type);
    // In the query, it would be worked out for each row, and would see later changes.
    const frame = frameOf(context);
    const held = frame.body.temporary(`v_${parameter.name.name}`, targetType(type, 'signature', context));
    frame.hoisted.push(make.assign(held, passed));
    return typed(held, type);
  };
  const result = queryOf(cursor, passedFor, context);
  return cursor.node.returns ? withFieldsOf(cursorRow(cursor), result) : result;
}

/** `cursor%ROWTYPE`, which is given a composite type unless it is declared with one. */
export function cursorRow(cursor: Cursor): RecordType {
  const { node, context } = cursor;
  const known = cursor.row ?? (node.returns && resolveType(node.returns, context));
  if (known?.kind === 'record') return known;
  const owner = owners.get(context);
  const shape = rowOf(withFractionalColumns(queryOf(cursor, unset, onTrial(context)), () => true, context));
  const row = shape.open ? shape : { ...shape, name: owner?.qualify(`${node.name.name}_row`) };
  owner?.definitions.push(...compositeFor(row, context));
  cursor.row = row;
  return row;
}
