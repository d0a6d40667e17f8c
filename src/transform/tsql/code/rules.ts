/** The expressions, tables and types that procedural code brings. */
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../../shared/context.js';
import type { BoundSource, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { asObjectName, routineName, userTypeName } from '../../shared/names.js';
import { bindFunction, bindTable } from '../../shared/queries/from.js';
import { keepsResultNames } from '../../shared/queries/result-names.js';
import { columnsOf } from '../../shared/relations.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { builtinOf, builtins } from '../builtins/index.js';
import { functionShape } from './dispatch.js';
import { frames } from './frame.js';
import { systemValue } from './system-values.js';
import { columnMask, columnUpdated } from './updated-columns.js';

export function codeExpression(node: source.Expression, context: Context): Value | undefined {
  const frame = frames.get(context);
  if (node.kind === 'variable') {
    const { name } = node.name;
    return (
      frame?.variables.get(name) ??
      systemValue(name, node, frame, context) ??
      (name in builtins ? undefined : frame?.variable(node))
    );
  }
  if (node.kind !== 'call') return undefined;
  const name = node.name.length === 1 ? (node.name[0]?.name ?? '') : '';
  if (name === 'update' && frame) return columnUpdated(node, frame);
  if (name === 'columns_updated' && frame) return columnMask(frame);
  const system = systemValue(name, node, frame, context);
  if (system || builtinOf(node.name)) return system;
  const called = userCall(node, context);
  return called?.node.returns.kind === 'scalar'
    ? typed(called.call, { ...resolveType(called.node.returns.type, context), domain: undefined })
    : undefined;
}

/** A table variable as the array that a table-valued parameter takes. */
export function argumentFor(value: source.Expression, type: SqlType, context: Context): pg.Expression {
  const table =
    value.kind === 'variable' && type.kind === 'collection'
      ? frames.get(context)?.tables.get(value.name.name)
      : undefined;
  if (!table || type.kind !== 'collection')
    return coerce(convertExpression(value, context), type, 'argument', context);
  const row = make.cast(
    { kind: 'row', explicit: true, items: [{ kind: 'star', table: 'given' }] },
    targetType(type.element, 'signature', context),
  );
  return {
    kind: 'array',
    items: make.select([row], {
      from: [
        'kind' in table.source ? make.derivedTable(table.source, 'given') : make.table(table.source, 'given'),
      ],
    }),
  };
}

function userCall(
  node: source.Call,
  context: Context,
): { node: tsql.FunctionDefinition; call: pg.Call } | undefined {
  const name = asObjectName(node.name, node);
  const found = name && context.project.catalog.find(['function'], name, context);
  if (!found) return undefined;
  const values = node.arguments.map(({ value }, index) => {
    const parameter = found.node.parameters[index];
    const given: source.Expression =
      value.kind === 'default'
        ? (parameter?.default ?? { kind: 'literal', span: value.span, type: 'null', value: '' })
        : value;
    return argumentFor(
      given,
      parameter ? resolveType(parameter.type, context) : { kind: 'unknown' },
      context,
    );
  });
  return { ...found, call: { kind: 'call', name: routineName(found), arguments: make.positional(values) } };
}

export function codeSource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind === 'tableFunction') {
    const called = node.value.kind === 'call' ? userCall(node.value, context) : undefined;
    return (
      called &&
      bindFunction(
        node,
        called.call,
        functionShape(called.node, context),
        called.call.name.name,
        context,
        keepsResultNames(context),
      )
    );
  }
  const table =
    node.kind === 'table' && !node.name.schema
      ? frames.get(context)?.tables.get(node.name.name.name)
      : undefined;
  if (!table || node.kind !== 'table') return undefined;
  if (!('kind' in table.source)) return bindTable(node, table.source, { columns: table.columns }, context);
  const { name } = node.alias ?? node.name.name;
  const alias = name.replace('@', '');
  const { body } = table.source;
  const [only] = body.kind === 'select' ? (body.from ?? []) : [];
  return {
    source: only?.kind === 'tableFunction' ? { ...only, alias } : make.derivedTable(table.source, alias),
    tables: [{ name, alias, columns: table.columns }],
  };
}

export function tableTypeOf(
  node: source.TypeName,
  context: Context,
): { node: source.CreateTableType; name: pg.ObjectName } | undefined {
  const found =
    node.kind === 'namedType'
      ? context.project.catalog.find(
          ['tableType'],
          { schema: node.qualifier.at(-1), name: identifier(node.name) },
          context,
        )
      : undefined;
  return found && { node: found.node, name: userTypeName(found, context.project) };
}

export function codeType(node: source.TypeName, context: Context): SqlType | undefined {
  const found = tableTypeOf(node, context);
  // No column can have a table type, and one that named its own would be resolved without end.
  if (!found || found.node.columns.some(({ type }) => type && tableTypeOf(type, context))) return undefined;
  return {
    kind: 'collection',
    form: 'nested table',
    element: { kind: 'record', name: found.name, fields: columnsOf(found.node, context) },
  };
}
