/** A dynamic batch whose text never changes, written into the body that runs it. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { argumentOf } from '../../../syntax/parts.js';
import type { Next } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { NULL_VALUE } from '../../shared/expressions/values.js';
import { resolveType } from '../../shared/types.js';
import { convertList } from './dispatch.js';
import type { Frame } from './frame.js';

type Given = Pick<tsql.ExecuteArgument, 'name' | 'value' | 'output'>;

/** PostgreSQL cannot bind into a dynamic block. A text that never changes need not be dynamic. */
export function inlined(
  batch: tsql.Statement[],
  parameters: tsql.Parameter[],
  given: Given[],
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  if (contains(batch, ({ kind }) => kind === 'return'))
    fail(unsupportedConstruct, context, 'RETURN in this dynamic batch');
  const [callers, { statements }] = [new Map(frame.variables), frame];
  const passed = parameters.flatMap((parameter, index) => {
    const argument = argumentOf(parameter.name.name, index, given);
    const value = argument?.value ?? parameter.default;
    const table =
      value?.kind === 'variable' && parameter.readonly ? frame.tables.get(value.name.name) : undefined;
    if (table) frame.tables.set(parameter.name.name, table);
    return table
      ? []
      : {
          parameter,
          value: value ? convertExpression(value, context) : NULL_VALUE,
          target: argument?.output && value?.kind === 'variable' ? value : undefined,
        };
  });
  const own = ({ name, span }: tsql.Parameter): source.Variable => ({ kind: 'variable', span, name });
  const opening = passed.map(({ parameter, value }) => {
    frame.declare(
      { ...parameter, kind: 'variableDeclaration' },
      resolveType(parameter.type, context),
      context,
    );
    return frame.assign(own(parameter), value, context);
  });
  frame.statements = batch;
  // The count is that of the last statement, which keeps it if it is told that it is read next.
  const reader: Next = count && { kind: 'variable', span: context.span, name: identifier('@@rowcount') };
  const body = convertList(batch, frame, context, reader);
  frame.statements = statements;
  const outputs = passed.map(({ parameter, target }) => ({ target, value: frame.variable(own(parameter)) }));
  callers.forEach((value, name) => frame.variables.set(name, value));
  return [
    ...opening,
    ...body,
    ...outputs.flatMap(({ target, value }) => (target ? [frame.assign(target, value, context)] : [])),
  ];
}
