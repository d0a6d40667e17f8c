/** What a trigger's code knows of the write that fired it. These are variables, so nested subprograms can be passed them. */
import { BOOLEAN, TEXT, type RecordType } from '../../../../analyze/types.js';
import { updatingByValue } from '../../../../diagnostics/catalogue/oracle-differences.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { fail, report, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { columnName } from '../../../shared/names.js';
import { scopes, type Scope, type Variable } from '../symbols.js';

const EVENTS = new Map([
  ['inserting', 'INSERT'],
  ['updating', 'UPDATE'],
  ['deleting', 'DELETE'],
]);
/** No name of the source has a blank. */
const OPERATION = ': operation';

export function declareRows({ referencing }: oracle.Trigger, type: RecordType, scope: Scope): void {
  scope.symbols.set(OPERATION, { kind: 'variable', value: typed(make.keyword('tg_op'), TEXT) });
  for (const row of ['new', 'old'] as const)
    scope.symbols.set(`:${referencing[row]?.name ?? row}`, {
      kind: 'variable',
      value: typed(make.variable(row), type),
    });
}

export function rowNamed(name: string | undefined, context: Context): Variable | undefined {
  const symbol = scopes.get(context)?.find(`:${name ?? ''}`);
  return symbol?.kind === 'variable' ? symbol : undefined;
}

/** The variable behind `:NEW`, `:OLD`, or a test such as `INSERTING`. */
export function triggerVariable(node: source.Expression, context: Context): Variable | undefined {
  if (node.kind === 'bind') return rowNamed(node.parts[0]?.name, context);
  return EVENTS.has(namesOf(node)[0]?.name ?? '') ? rowNamed(OPERATION.slice(1), context) : undefined;
}

export function eventTest(node: source.NameReference | source.Call, context: Context): Value | undefined {
  const [name, ...rest] = namesOf(node);
  const event = rest.length === 0 && EVENTS.get(name?.name ?? '');
  if (!event || context.scope?.tables.length) return undefined;
  const operation =
    triggerVariable(node, context) ??
    fail(unsupportedConstruct, node, `${name?.written ?? ''} outside the body of a trigger`);
  const isEvent = make.binary(operation.value.expression, '=', make.string(event));
  const column = node.kind === 'call' ? node.arguments[0]?.value : undefined;
  if (!column) return typed(isEvent, BOOLEAN);
  report(context, updatingByValue, column);
  const named = convertExpression(column, context).expression;
  const valueIn = (row: string): pg.Expression =>
    named.kind === 'string'
      ? make.field(make.variable(row), columnName(named.value.toLowerCase()))
      : make.binary(make.call('to_jsonb', make.variable(row)), '->', make.call('lower', named));
  return typed(make.and(isEvent, make.binary(valueIn('new'), 'is distinct from', valueIn('old'))), BOOLEAN);
}
