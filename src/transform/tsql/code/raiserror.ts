/** `RAISERROR` and `THROW`. Number, severity and state travel in the error's detail, as SQL Server prints them, and `plport.error_field` reads them back. */
import { INTEGER, TEXT } from '../../../analyze/types.js';
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantNumber } from '../../shared/expressions/values.js';
import { notice } from '../../shared/statements.js';
import { coerce } from '../../shared/types.js';
import { allOfKind } from '../lookups.js';
import { frames } from './frame.js';

const HIGHEST_NOTICE = 10;
/** From here on, an error also ends the connection. */
const LOWEST_FATAL = 20;

export function raised(message: pg.Expression, fields: pg.Expression[]): pg.Raise {
  const [number, level, state] = fields.map((each) => (each.kind === 'number' ? each.value : '%s'));
  const text = make.string(`Msg ${number}, Level ${level}, State ${state}`);
  const computed = fields.filter((each) => each.kind !== 'number');
  return {
    kind: 'raise',
    level: 'exception',
    using: { message, detail: computed.length > 0 ? make.call('format', text, ...computed) : text },
  };
}

/** `THROW` wants a percent sign doubled. */
function unescaped(message: pg.Expression, context: Context): pg.Expression {
  if (message.kind === 'string') return make.string(message.value.replaceAll('%%', '%'));
  const doubles = allOfKind(frames.get(context)?.statements, 'literal').some(({ value }) =>
    value.includes('%%'),
  );
  return doubles ? make.call('replace', message, make.string('%%'), make.string('%')) : message;
}

export function convertError(node: tsql.RaiseError | tsql.Throw, context: Context): pg.PlStatement {
  const as = (value: source.Expression, type = INTEGER): pg.Expression =>
    coerce(convertExpression(value, context), type, 'operand', context);
  const text = (value: source.Expression): pg.Expression =>
    value.kind === 'literal' ? as(value, TEXT) : make.call('coalesce', as(value, TEXT), make.string(''));
  if (node.kind === 'throw')
    return node.error
      ? raised(unescaped(text(node.error.message), context), [
          as(node.error.number),
          make.number(16),
          as(node.error.state),
        ])
      : { kind: 'raise' };
  const numbered =
    convertExpression(node.message, context).type.kind === 'integer' ? node.message : undefined;
  const pattern = numbered ? make.helper('message_text', as(numbered)) : text(node.message);
  const number = numbered ?? node.number;
  const isPlain =
    node.arguments.length === 0 && !(node.message.kind === 'literal' && node.message.value.includes('%'));
  const message = isPlain
    ? pattern
    : make.helper('format_message', pattern, ...node.arguments.map((each) => as(each, TEXT)));
  const given = as(node.severity);
  // A negative severity asks for the message's own.
  const severity =
    numbered && (constantNumber({ expression: given }) ?? 0) < 0
      ? make.helper('message_severity', as(numbered))
      : given;
  const error = raised(message, [number ? as(number) : make.number(50000), severity, as(node.state)]);
  reportOptions(node, constantNumber({ expression: severity }), context);
  if (severity.kind === 'number') return Number(severity.value) > HIGHEST_NOTICE ? error : notice(message);
  return make.ifThen(make.binary(severity, '>', make.number(HIGHEST_NOTICE)), [error], [notice(message)]);
}

/** PostgreSQL logs every error and sends every message at once, so the options matter only at other severities. */
function reportOptions(node: tsql.RaiseError, severity: number | undefined, context: Context): void {
  const isError = severity !== undefined && severity > HIGHEST_NOTICE;
  const warn = (what: string, advice: string): void => report(context, notCarriedOver, node, what, advice);
  if (node.options.includes('seterror') && !isError)
    warn('WITH SETERROR', 'A notice leaves @@ERROR at 0. Keep the number in a variable.');
  if (!node.options.includes('log')) return;
  if (!isError) warn('WITH LOG', "A notice does not reach the server's log. Add a RAISE LOG.");
  else if (severity >= LOWEST_FATAL)
    warn(
      'ending the connection',
      'This is an ordinary error, which a handler can catch. To stop a script, run psql with ON_ERROR_STOP.',
    );
  else report(context, leftOut, node, 'WITH LOG');
}

/** Tells the handler of an error, through `plport.ended_transaction`, that a rollback came before it. */
export function notingRollback(error: pg.PlStatement): pg.PlStatement {
  if (error.kind !== 'raise' || !error.using?.detail) return error;
  const [detail, note] = [error.using.detail, '. The transaction was rolled back.'];
  return {
    ...error,
    using: {
      ...error.using,
      detail:
        detail.kind === 'string'
          ? make.string(detail.value + note)
          : make.concatenated(detail, make.string(note)),
    },
  };
}
