/** The targets of the `INTO` of a query, a fetch or a `RETURNING`. */
import { TEXT, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier, lastName, nameAt } from '../../../syntax/names.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { rootName } from '../../shared/dynamic/read-text.js';
import { typed } from '../../shared/expressions/values.js';
import { targetType } from '../../shared/types.js';
import { assignTo, lacksItsSize } from './assignments.js';
import { frameOf } from './symbols.js';

/** The types of the columns that these targets of an `INTO` take. */
export function typesTaken(targets: Value[]): SqlType[] {
  const [first] = targets;
  return (first?.type.kind === 'record' ? first.type.fields : targets).map(({ type }) => type);
}

/** Between text and a number or a date, PL/pgSQL's own conversion is not Oracle's. */
export function needsConverting(from: SqlType | undefined, to: SqlType): from is SqlType {
  const [text, other] = from?.kind === 'string' ? [from, to] : [to, from];
  return (
    text.kind === 'string' && (other?.kind === 'timestamp' || (text === to && other?.kind === 'decimal'))
  );
}

/** A record is filled field by field if one of those needs converting. */
function fieldByField(nodes: source.Expression[], columns: SqlType[], context: Context): source.Expression[] {
  const [only, other] = nodes;
  const type =
    only?.kind === 'name' && !other && columns.length > 0 ? convertExpression(only, context).type : undefined;
  if (
    only?.kind !== 'name' ||
    type?.kind !== 'record' ||
    type.object ||
    type.fields.length !== columns.length
  )
    return nodes;
  return type.fields.some((field, index) => needsConverting(columns[index], field.type))
    ? type.fields.map(({ name }) => nameAt(only, ...only.parts, identifier(name)))
    : nodes;
}

/** The targets of an `INTO` as PL/pgSQL takes them, and the assignments that must follow. `columns` are what a cursor gives. */
export function intoTargets(
  nodes: source.Expression[],
  outer: Context,
  columns: SqlType[] = [],
): { targets: Value[]; after: pg.PlStatement[] } {
  const context = { ...outer, scope: undefined };
  const after: pg.PlStatement[] = [];
  const targets = fieldByField(nodes, columns, context).map((node, index) => {
    const value = convertExpression(node, context);
    const column = columns[index];
    const { expression, type } = value;
    // PL/pgSQL would spread the columns over an object's attributes.
    const isObject = type.kind === 'record' && (type.object === true || nodes.length > 1);
    const isPlain =
      expression.kind === 'variable' ||
      (expression.kind === 'field' && expression.object.kind === 'variable' && type.kind !== 'record');
    const isMap = type.kind === 'collection' && type.keyed === true;
    const isConverted = needsConverting(column, type);
    if (isPlain && !isObject && !isMap && !isConverted && !lacksItsSize(node, context)) return value;
    const heldType = isObject ? TEXT : isMap ? { ...type, keyed: false } : isConverted ? column : type;
    const held = frameOf(context).body.temporary(
      fetchedName(node),
      targetType(heldType, 'variable', context),
    );
    const fetched = isObject
      ? typed(make.cast(held, targetType(type, 'signature', context)), type)
      : typed(held, heldType);
    after.push(...assignTo(node, fetched, context));
    return typed(held, heldType);
  });
  return { targets, after };
}

/** The name for a value on its way to this target. */
export function fetchedName(target: source.Expression | undefined): string {
  const name = target && (lastName(target) ?? rootName(target));
  return name ? `v_fetched_${name.replace(/^[a-z]_/, '').replace(/\W/g, '_')}` : 'v_fetched';
}
