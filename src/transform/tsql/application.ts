/** The T-SQL that an application sends. */
import { outputsAsRow } from '../../diagnostics/catalogue/application.js';
import * as make from '../../postgres/build.js';
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import { contains } from '../../syntax/walk.js';
import type { ApplicationRules } from '../shared/application/statements.js';
import { report, type Context } from '../shared/context.js';
import { convertExpression } from '../shared/dispatch.js';
import type { Converted } from './code/batch-body.js';
import { convertAlone } from './code/dispatch.js';
import { bindArguments, calleeOf, scalarCall } from './code/exec.js';
import { RESULTS, RETURN_CODE } from './code/frame.js';
import { argumentFor } from './code/rules.js';

const PLAIN = ['queryStatement', 'insert', 'update', 'delete', 'merge', 'execute', 'setOption'];

function isPlain(node: tsql.Statement): boolean {
  return (
    PLAIN.includes(node.kind) &&
    !(node.kind === 'execute' && 'kind' in node.procedure) &&
    !contains<source.SelectItem | source.SetClause>(
      node,
      (each) =>
        (each.kind === 'selectItem' && each.assign !== undefined) ||
        (each.kind === 'setClause' && each.variable !== undefined),
    )
  );
}

function convertCall(node: tsql.Execute, context: Context): Converted {
  const scalar = scalarCall(node, context);
  if (scalar) {
    report(context, outputsAsRow, node, 'its result');
    return [{ kind: 'queryStatement', query: make.select([convertExpression(scalar, context).expression]) }];
  }
  const callee = calleeOf(node, context);
  if (!callee || callee.columns) {
    if (node.returnCode && callee)
      report(context, outputsAsRow, node, 'its rows and no return code, which is always 0,');
    return convertAlone(node, context);
  }
  const values = bindArguments(node, callee, context, ({ node: parameter, type }, given) => {
    const value = given?.value ?? parameter.default;
    return value ? argumentFor(value, type, context) : make.NULL;
  });
  const outputs = [
    ...callee.parameters.filter((each) => each.node.output).map(({ name }) => name),
    ...(callee.returnsCode ? [RETURN_CODE] : []),
    ...(callee.returnsCursors ? [`the names of its cursors in ${RESULTS}`] : []),
  ];
  const isRead =
    node.returnCode ?? (callee.returnsCursors || callee.parameters.some((each) => each.node.output));
  if (isRead) report(context, outputsAsRow, node, outputs.join(', ') || 'no return code, which is always 0,');
  return [{ kind: 'callProcedure', name: callee.name, arguments: values }];
}

export const APPLICATION_RULES: ApplicationRules<tsql.Statement> = {
  isPlain,
  convert: (node, context) =>
    node.kind === 'execute' ? convertCall(node, context) : convertAlone(node, context),
};
