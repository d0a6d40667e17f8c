/** `SET ROWCOUNT`, which limits every query and write that runs after it. */
import { BIGINT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { sourceNumber } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { coerce } from '../../shared/types.js';
import { allOfKind } from '../lookups.js';
import type { Frame } from './frame.js';

/** No source variable can have this name. */
const LIMIT = identifier('row limit');

export function setsRowLimit(node: tsql.Statement): boolean {
  return node.kind === 'setOption' && node.options[0] === 'rowcount';
}

function limitOf(count: source.Expression): source.RowLimit {
  return { span: count.span, count, percent: false, withTies: false };
}

/** Makes the statements that are converted from now on read their limit from a variable, where NULL is none. */
function limitAtRunTime({ span }: source.Node, frame: Frame): pg.Expression {
  const variable = frame.body.singleton('v_row_limit', make.type('bigint'));
  frame.variables.set(LIMIT.name, { expression: variable, type: BIGINT });
  frame.rowLimit = limitOf({ kind: 'variable', span, name: LIMIT });
  return variable;
}

/** A limit that a loop or a jump carries back also holds for the statements that are written before it. */
export function beforeRepeating(node: tsql.Statement, frame: Frame): void {
  if (node.kind !== 'while' && node.kind !== 'label') return;
  const isSet = allOfKind(frame.statements, 'setOption').some(setsRowLimit);
  if (isSet && (node.kind === 'label' || contains(node, setsRowLimit))) limitAtRunTime(node, frame);
}

export function convertRowLimit(node: tsql.SetOption, frame: Frame, context: Context): pg.PlStatement[] {
  const { value } = node;
  const isPlain = (each: tsql.SetOption): boolean => frame.statements.includes(each);
  const isConstant =
    allOfKind(frame.statements, 'label').length === 0 &&
    allOfKind(frame.statements, 'setOption')
      .filter(setsRowLimit)
      .every((each) => typeof each.value === 'string' && isPlain(each));
  if (isConstant && typeof value === 'string') {
    frame.rowLimit = value === '0' ? undefined : limitOf(sourceNumber(value, node));
    return [];
  }
  const count =
    typeof value !== 'string'
      ? make.call(
          'nullif',
          coerce(convertExpression(value, context), BIGINT, 'operand', context),
          make.number(0),
        )
      : value === '0'
        ? make.NULL
        : make.number(value);
  const setting = make.assign(limitAtRunTime(node, frame), count);
  if (value === '0' && isPlain(node)) frame.rowLimit = undefined;
  return [setting];
}

export type DataStatement = Exclude<source.DataStatement, source.MultiInsert>;

/** A statement under the limit. Where it has one of its own, the smaller holds. */
export function limited(node: DataStatement, limit: source.RowLimit | undefined): DataStatement {
  if (!limit) return node;
  const smaller = (own: source.RowLimit | undefined): source.RowLimit => {
    if (!own || own.percent) return own ?? limit;
    const counts = [own, limit].map(({ count }) => ({ value: count }));
    return {
      ...own,
      count: { kind: 'call', span: own.span, name: [identifier('least')], arguments: counts },
    };
  };
  if (node.kind !== 'queryStatement') return { ...node, top: smaller(node.top) };
  const { query } = node;
  const { body } = query;
  return {
    ...node,
    query:
      body.kind === 'select' && body.top
        ? { ...query, body: { ...body, top: smaller(body.top) } }
        : { ...query, fetch: smaller(query.fetch) },
  };
}
