/** The Oracle SQL and the calls that an application sends. */
import { noteCoercion } from '../../analyze/types.js';
import { outputsAsRow } from '../../diagnostics/catalogue/application.js';
import { resultDiffers } from '../../diagnostics/catalogue/values.js';
import * as make from '../../postgres/build.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import { namesOf } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import type { ApplicationRules } from '../shared/application/statements.js';
import { report, type Context } from '../shared/context.js';
import { convertExpression } from '../shared/dispatch.js';
import { convertCallStatement } from './code/call-statements.js';
import { returningWrite } from './code/data.js';
import { convertTopLevel } from './code/dispatch.js';
import { resolve } from './code/resolve.js';
import { plainCall } from './code/routines/calls.js';
import { argumentOf, fitting, pickOverload } from './code/routines/overloads.js';
import { isProcedure, RESULT } from './code/routines/signatures.js';

const SQL_STATEMENTS = ['queryStatement', 'insert', 'multiInsert', 'update', 'delete', 'merge'];

/** The one statement of a block that holds nothing else. */
function loneStatement(node: oracle.ScriptStatement): oracle.Statement | undefined {
  const isBare = node.kind === 'block' && node.declarations.length + node.handlers.length === 0;
  return isBare && node.body.length === 1 ? node.body[0] : undefined;
}

function isPlain(node: oracle.ScriptStatement): boolean {
  const lone = loneStatement(node);
  if (!lone) return SQL_STATEMENTS.includes(node.kind);
  if (lone.kind === 'assignment') return lone.target.kind === 'bind';
  return (
    lone.kind === 'callStatement' || (SQL_STATEMENTS.includes(lone.kind) && lone.kind !== 'queryStatement')
  );
}

/** Nothing unless it calls a routine that has become a procedure. */
function procedureCall(
  call: source.Expression,
  isFunction: boolean,
  context: Context,
): pg.CallProcedure | undefined {
  const symbol = resolve(namesOf(call), context)?.symbol;
  if (symbol?.kind !== 'routines') return undefined;
  const given = ('arguments' in call ? call.arguments : undefined) ?? [];
  const routine = pickOverload(symbol.overloads, given, isFunction, context);
  const rivals = fitting(symbol.overloads, given, isFunction);
  if (rivals.length > 1 && given.some(({ value }) => value.kind === 'bind'))
    report(
      context,
      resultDiffers,
      call,
      routine.node.name.written,
      'the types of the bound values pick the overload, and the first that fits was taken',
    );
  if (!isProcedure(routine)) return undefined;
  routine.parameters.forEach(({ type }, index) => {
    const argument = argumentOf(routine, index, given);
    if (argument) noteCoercion(convertExpression(argument.value, context).type, type);
  });
  const outputs = routine.parameters.filter(({ node }) => node.mode !== 'in').map(({ name }) => name);
  if (isFunction) outputs.push(RESULT);
  if (outputs.length > 0) report(context, outputsAsRow, call, outputs.join(', '));
  const { name, arguments: values } = plainCall(routine, given, context);
  return { kind: 'callProcedure', name, arguments: values };
}

function convert(node: oracle.ScriptStatement, context: Context): (pg.Statement | pg.PlStatement)[] {
  const own = (isPlain(node) && loneStatement(node)) || node;
  switch (own.kind) {
    case 'callStatement': {
      const call = procedureCall(own.call, false, context);
      return (call ? [call] : convertCallStatement(own.call, context)).map((each) =>
        each.kind === 'perform' ? { kind: 'queryStatement', query: each.query } : each,
      );
    }
    case 'assignment': {
      const call = procedureCall(own.value, true, context);
      if (call) return [call];
      report(context, outputsAsRow, own, 'its result');
      return [
        { kind: 'queryStatement', query: make.select([convertExpression(own.value, context).expression]) },
      ];
    }
    case 'insert':
    case 'update':
    case 'delete':
      if (!own.returning) return convertTopLevel(own, context);
      report(context, outputsAsRow, own, 'the values of RETURNING');
      return [returningWrite(own, context).write];
    default:
      return convertTopLevel(own as oracle.ScriptStatement, context);
  }
}

export const APPLICATION_RULES: ApplicationRules<oracle.ScriptStatement> = {
  isPlain,
  convert,
  boundText: (text) => make.call('nullif', text, make.string('')),
};
