/** A pipelined function returns a set. */
import { TEXT, type SqlType } from '../../../../analyze/types.js';
import { rowTypeInferred } from '../../../../diagnostics/catalogue/code.js';
import { endlessPipe } from '../../../../diagnostics/catalogue/oracle-differences.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import { textOf } from '../../../../diagnostics/span.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { contains, sameTree, walk } from '../../../../syntax/walk.js';
import { fail, report, type Context } from '../../../shared/context.js';
import type { QueryResult, Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { distinctNames, mapColumns } from '../../../shared/queries/map-columns.js';
import { coerce, targetType } from '../../../shared/types.js';
import { builtinOf } from '../../builtins/index.js';
import { isPlainObject } from '../objects/constructors.js';
import { resolve } from '../resolve.js';
import { frameOf, type Piping, type Routine } from '../symbols.js';
import { compositeFor } from '../types.js';
import { rowsOf } from './signatures.js';

/** `inferred` gets the row type of a function that was pasted without its collection type. */
export function pipingInto(routine: Routine, inferred: pg.PlStatement[]): Piping {
  return (piped, context) => {
    const { returns } = routine.node;
    if (routine.returns?.kind === 'collection' || !returns || !piped) return rowsOf(routine);
    report(context, rowTypeInferred, returns, textOf(returns.span));
    const isNew = piped.kind === 'record' && !piped.name;
    const element = isNew
      ? { ...piped, name: { schema: routine.name.schema, name: `${routine.name.name}_row` } }
      : piped;
    routine.returns = { kind: 'collection', form: 'nested table', element };
    if (isNew) inferred.push(...compositeFor(element, context));
    return element;
  };
}

/** A constructor of a type that is not in the input gives a row of its arguments. */
function pipedValue(node: source.Expression, context: Context): Value {
  if (node.kind !== 'call' || resolve(node.name, context) || builtinOf(node.name))
    return convertExpression(node, context);
  const values = node.arguments.map(({ value }) => convertExpression(value, context));
  const names = distinctNames({
    columns: node.arguments.map(({ name, value }) => ({
      name: (name ?? (value.kind === 'name' ? value.parts.at(-1) : undefined))?.name ?? '',
      written: '',
      type: TEXT,
    })),
  });
  const fields = values.map(({ type }, index) => ({ name: names[index] ?? '', written: '', type }));
  return typed(
    { kind: 'row', explicit: true, items: values.map(({ expression }) => expression) },
    { kind: 'record', fields },
  );
}

export function convertPipeRow(node: oracle.PipeRow, context: Context): pg.PlStatement[] {
  const piping =
    frameOf(context).piping ?? fail(unsupportedConstruct, node, 'PIPE ROW outside a pipelined function');
  const value = pipedValue(node.value, context);
  const type = piping(value.type, context);
  const piped = coerce(value, type, value.type.kind === 'record' ? 'argument' : 'assign', context);
  const rounds =
    type.kind === 'decimal' &&
    type.precision !== undefined &&
    !sameTree(type, value.type) &&
    value.type.kind !== 'integer';
  return [
    { kind: 'returnNext', value: rounds ? make.cast(piped, targetType(type, 'variable', context)) : piped },
  ];
}

/** `RETURN QUERY` for a loop that only pipes its rows, where they have just the types that it demands. */
export function pipedQuery(
  record: source.Identifier,
  result: QueryResult,
  [only, ...others]: oracle.Statement[],
  context: Context,
): pg.ReturnQuery | undefined {
  const rows = frameOf(context).piping?.(undefined, context);
  if (!rows || only?.kind !== 'pipeRow' || others.length > 0 || only.comments || result.open)
    return undefined;
  const isRecord = rows.kind === 'record';
  const { value } = only;
  const isConstructor =
    value.kind === 'call' &&
    isRecord &&
    value.name.at(-1)?.name === rows.name?.name &&
    isPlainObject(rows, context);
  const piped = isConstructor ? value.arguments.map((each) => (each.name ? value : each.value)) : [value];
  const names = piped.map((each) => (each.kind === 'name' ? namesOf(each).map(({ name }) => name) : []));
  const isWhole = isRecord && !isConstructor;
  if (!sameTree(names, isWhole ? [[record.name]] : result.columns.map(({ name }) => [record.name, name])))
    return undefined;
  const wanted = isRecord ? rows.fields.map(({ type }) => type) : [rows];
  const same = (from: SqlType | undefined, to: SqlType): boolean =>
    from !== undefined && sameTree(targetType(from, 'column', context), targetType(to, 'variable', context));
  const fits = (type: SqlType, index: number): boolean =>
    isRecord
      ? result.values?.[index]?.column?.declared !== undefined && same(result.columns[index]?.type, type)
      : type.kind !== 'unknown' && (type.kind !== 'decimal' || type.precision === undefined);
  if (wanted.length !== result.columns.length || !wanted.every(fits)) return undefined;
  return {
    kind: 'returnQuery',
    query: isRecord ? result.query : mapColumns(result, (each) => coerce(each, rows, 'exact', context)),
  };
}

/** PostgreSQL gathers all the rows before it returns the first. */
export function reportEndless(body: oracle.Block, context: Context): void {
  walk<oracle.Statement>(body, (node) => {
    if (node.kind !== 'loop') return;
    const { control } = node;
    const isUnbounded = !control || (control.kind === 'whileControl' && control.condition.kind === 'literal');
    if (
      isUnbounded &&
      contains(node, ({ kind }) => kind === 'pipeRow') &&
      !contains(node, ({ kind }) => ['exit', 'return', 'goto', 'raise'].includes(kind))
    )
      report(context, endlessPipe, node);
  });
}
