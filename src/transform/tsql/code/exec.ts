/** `EXEC` of a procedure. */
import { TSQLT } from '../../../analyze/tests/tsqlt.js';
import { INTEGER } from '../../../analyze/types.js';
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { unknownFunction, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { calledName, identifier } from '../../../syntax/names.js';
import { argumentOf } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { sameTree } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import { callWithFacts, orErrorName, takingErrorAfterRows } from '../../shared/control/hand-back.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { mappedProcedure } from '../../shared/mappings.js';
import { columnName, prefixed, resolveName, routineName } from '../../shared/names.js';
import { keepsResultNames } from '../../shared/queries/result-names.js';
import { targetType } from '../../shared/types.js';
import { rowsOfFunction } from '../nodes.js';
import { helpIndexRows } from '../schema/sp-helpindex.js';
import { systemProcedure } from '../schema/system-procedures.js';
import { convertTsqlt } from '../tsqlt/index.js';
import { signatureOf } from './dispatch.js';
import { executeText, passedText } from './dynamic-sql.js';
import { executeNamed } from './exec-variable.js';
import { RESULTS, RETURN_CODE, type Frame } from './frame.js';
import { bundleOf } from './many-parameters.js';
import { type Signature } from './procedures.js';
import { resultSet } from './results.js';
import { takingRowCount } from './rowcount.js';
import { argumentFor } from './rules.js';
import { callOfSecondForm } from './second-form.js';

const SUCCESS = typed(make.number(0), INTEGER);

export function calleeOf(node: tsql.Execute, context: Context): Signature | undefined {
  const procedure = calledName(node);
  const found = procedure && context.project.catalog.find(['procedure'], procedure, context);
  return found && signatureOf(found.node, context);
}

/** `output` gives the variable for an `INOUT` parameter, which PL/pgSQL wants even where the source passes none. */
export function bindArguments(
  node: tsql.Execute,
  callee: Signature,
  context: Context,
  output?: (parameter: Signature['parameters'][number], given?: tsql.ExecuteArgument) => pg.Expression,
): pg.Argument[] {
  const stray = node.arguments.find(({ name }, index) =>
    name
      ? !callee.parameters.some((each) => each.node.name.name === name.name)
      : index >= callee.parameters.length,
  );
  if (stray) fail(undeclaredName, stray, `the parameter ${stray.name?.written ?? 'for this argument'}`);
  let byName = false;
  const bundled: [string, pg.Expression][] = [];
  const own = callee.parameters.flatMap((parameter, index) => {
    const found = argumentOf(parameter.node.name.name, index, node.arguments);
    const given = found?.value.kind === 'default' ? undefined : found;
    const value =
      parameter.node.output && output
        ? output(parameter, given)
        : given
          ? (passedText(node, parameter.node.name, given.value, context) ??
            argumentFor(given.value, parameter.type, context))
          : parameter.type.kind === 'collection'
            ? make.NULL
            : undefined;
    byName ||= !value || found?.name !== undefined || parameter.isBundled === true;
    if (value && parameter.isBundled) bundled.push([parameter.name, value]);
    return value && !parameter.isBundled ? [{ name: byName ? parameter.name : undefined, value }] : [];
  });
  return [...own, ...bundleOf(bundled)];
}

export function rowsOfCall(node: tsql.Execute, context: Context, takesError = false): QueryResult {
  const callee = calleeOf(node, context);
  if (!callee?.columns)
    return fail(
      unsupportedConstruct,
      node,
      'INSERT ... EXEC of a procedure that does not return just one result set',
    );
  const call: pg.Call = {
    kind: 'call',
    name: takesError ? orErrorName(callee.name) : callee.name,
    arguments: bindArguments(node, callee, context),
  };
  // Code reads the columns by their names in the name style.
  const isRenamed = context.body && keepsResultNames(context);
  const columns = callee.columns.map(({ name }) => ({ name: columnName(name) }));
  return {
    query: isRenamed
      ? make.select([make.STAR], { from: [{ kind: 'tableFunction', call, alias: 'called', columns }] })
      : rowsOfFunction(call),
    columns: callee.columns,
  };
}

export function warnOfResultSets({ options }: tsql.Execute | tsql.ExecuteString, context: Context): void {
  const option = options.find(({ name }) => name === 'result sets');
  if (option)
    report(
      context,
      notCarriedOver,
      option,
      'WITH RESULT SETS',
      'The columns keep their own names and types. Rename and cast them in a SELECT.',
    );
}

/** A scalar function may be called as a procedure, and its value is the return code. */
export function scalarCall(node: tsql.Execute, context: Context): source.Call | undefined {
  const procedure = calledName(node);
  const scalar = procedure && context.project.catalog.find(['function'], procedure, context);
  if (!scalar) return undefined;
  const values = scalar.node.parameters.map(({ name }, index) => ({
    value:
      argumentOf(name.name, index, node.arguments)?.value ?? ({ kind: 'default', span: node.span } as const),
  }));
  const name = [procedure.schema ?? identifier(scalar.schema ?? 'dbo'), procedure.name];
  return { kind: 'call', span: node.span, name, arguments: values };
}

export function dispatchExecute(
  node: tsql.Execute,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const { procedure, returnCode } = node;
  warnOfResultSets(node, context);
  if ('kind' in procedure) return executeNamed(node, procedure, frame, context);
  const mapped = mappedProcedure([procedure.schema, procedure.name], node.arguments, context);
  if (mapped) return [mapped];
  if (procedure.name.name === 'sp_executesql')
    return [
      ...executeText(node, frame, context, { count }),
      ...(returnCode ? [frame.assign(returnCode, SUCCESS, context)] : []),
    ];
  const scalar = scalarCall(node, context);
  if (scalar) {
    const value = convertExpression(scalar, context);
    return [returnCode ? frame.assign(returnCode, value, context) : make.perform(value.expression)];
  }
  const callee = calleeOf(node, context);
  const succeeded = returnCode && !callee?.returnsCode ? [frame.assign(returnCode, SUCCESS, context)] : [];
  if (!callee && procedure.schema?.name === TSQLT)
    return [...convertTsqlt(node, frame, context), ...succeeded];
  if (!callee) {
    const indexes = helpIndexRows(node, context);
    if (indexes) return [resultSet(indexes, frame), ...succeeded];
    const system = systemProcedure(node, procedure.name.name, context);
    if (system && !Array.isArray(system))
      return [returnCode ? frame.assign(returnCode, system, context) : make.perform(system.expression)];
    return [
      ...(system ?? [
        unknownCall(node, routineName(resolveName(procedure, ['procedure'], context)), context),
      ]),
      ...succeeded,
    ];
  }
  const { errorFlow } = context.project;
  const takesError = callee.facts.handsBack && errorFlow.takesErrorsAt(context.span);
  const ending = [...takingRowCount(callee.leavesRowCount ? count : undefined), ...succeeded];
  if (callee.columns)
    return [
      resultSet(rowsOfCall(node, context, takesError), frame),
      ...(takesError ? takingErrorAfterRows() : []),
      ...ending,
    ];
  const [before, after]: [pg.PlStatement[], pg.PlStatement[]] = [[], []];
  const values = bindArguments(node, callee, context, ({ node: parameter, type }, given) => {
    const target = given?.output && given.value.kind === 'variable' ? given.value : undefined;
    const own = target && frame.variable(target);
    const fits =
      own?.type.kind !== 'string' ||
      (type.kind === 'string' && (own.type.length ?? Infinity) >= (type.length ?? Infinity));
    if (
      own &&
      fits &&
      sameTree(targetType(own.type, 'signature', context), targetType(type, 'signature', context))
    )
      return own.expression;
    const held = frame.body.temporary(
      `v_${parameter.name.name.slice(1)}_argument`,
      targetType(type, 'variable', context),
    );
    const initial = given?.value ?? parameter.default;
    before.push(make.assign(held, initial ? argumentFor(initial, type, context) : make.NULL));
    if (target) after.push(frame.assign(target, typed(held, type), context));
    return held;
  });
  // `CALL` takes no subquery, which a table-valued argument is.
  for (const argument of values.filter(({ value }) => value.kind === 'array')) {
    const parameter = callee.parameters.find(({ name }, index) =>
      argument.name ? name === argument.name : values[index] === argument,
    );
    const held = frame.body.temporary('v_rows', targetType(parameter?.type ?? INTEGER, 'signature', context));
    before.push(make.assign(held, argument.value));
    argument.value = held;
  }
  if (callee.returnsCode) {
    const own = returnCode && frame.variable(returnCode);
    const code =
      own?.type.kind === 'integer' && own.type.bytes === 4 ? own.expression : frame.counter('return_code');
    if (returnCode && code !== own?.expression)
      after.push(frame.assign(returnCode, typed(code, INTEGER), context));
    values.push({ name: RETURN_CODE, value: code });
  }
  if (callee.returnsCursors) {
    frame.forwardsCursors = true;
    values.push({ name: RESULTS, value: frame.cursorList() });
  }
  const call: pg.CallProcedure = { kind: 'callProcedure', name: callee.name, arguments: values };
  const calling = takesError
    ? callOfSecondForm(
        call,
        callee.parameters.map(({ name }) => name),
        callee.facts,
        frame,
        context,
      )
    : [callWithFacts(call, callee.facts)];
  if (callee.facts.rollsBackCaller && errorFlow.isInTransactionAt(context.span)) {
    before.push(make.perform(make.helper('note_rollback', make.FALSE)));
    after.push(make.perform(make.helper('check_transaction_count')));
  }
  return [...before, ...calling, ...after, ...ending];
}

function unknownCall(node: tsql.Execute, name: pg.ObjectName, context: Context): pg.CallProcedure {
  report(context, unknownFunction, node, name.name);
  const values = node.arguments.map((each) => ({
    name: each.name && prefixed('p_', each.name.name.slice(1), context.project),
    value: convertExpression(each.value, context).expression,
  }));
  return { kind: 'callProcedure', name, arguments: values };
}
