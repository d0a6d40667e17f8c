/** The `ERROR_*()` functions. They also answer in a routine that a handler calls, to which a setting carries the error. */
import { TSQL_ERROR_FUNCTIONS } from '../../../analyze/index/code.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import { errorPlaceConverted } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { TEXT_ARRAY } from '../nodes.js';
import { inCatch, type Frame } from './frame.js';

type Item = pg.CaughtItem['item'];

const ITEMS: Item[] = ['sqlstate', 'message', 'detail', 'context'];

const caught = (item: Item): pg.Expression => ({ kind: 'caught', item });
const passedOn = (item: Item): pg.Expression => make.helper('error_passed_on', make.string(item));

export function errorField(field: string, fact = caught): pg.Expression {
  return make.helper(
    'error_field',
    make.string(field),
    fact('sqlstate'),
    fact('detail'),
    ...(field === 'number' ? [fact('message')] : []),
  );
}

/** Nothing for any other function. */
export function errorFunction(name: string, node: source.Node, context: Context): Value | undefined {
  if (!TSQL_ERROR_FUNCTIONS.includes(name)) return undefined;
  const type = name === 'error_message' || name === 'error_procedure' ? TEXT : INTEGER;
  if (!inCatch.get(context) && !context.routine)
    return typed(make.cast(make.NULL, type === TEXT ? 'text' : 'integer'), type);
  const fact = inCatch.get(context) ? caught : passedOn;
  if (name === 'error_message')
    return typed(make.helper('error_text', fact('sqlstate'), fact('message')), type);
  if (name !== 'error_line' && name !== 'error_procedure')
    return typed(errorField(name.slice('error_'.length), fact), type);
  report(context, errorPlaceConverted, node, name.toUpperCase());
  return typed(make.helper(name, fact('context')), type);
}

/** A handler's statement, with the error passed on while it runs if a routine that it calls asks about it. */
export function passingErrorOn(
  node: tsql.Statement,
  converted: pg.PlStatement[],
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  const { callGraph, errorAskers } = context.project;
  const isAsked =
    inCatch.get(context) &&
    errorAskers.size > 0 &&
    contains<tsql.Execute | source.Call>(node, (each) =>
      callGraph.calleesOf(each).some((key) => errorAskers.has(key)),
    );
  if (!isAsked) return converted;
  const outer = frame.body.singleton('v_outer_error', TEXT_ARRAY);
  const pass = (error: pg.Expression): pg.Assign => make.assign(outer, make.helper('error_pass_on', error));
  return [pass({ kind: 'array', items: ITEMS.map(caught) }), ...converted, pass(outer)];
}
