/** `EXEC (text)` and `sp_executesql`. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { parseScript } from '../../../parse/tsql/index.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { constantTextOf, convertText } from '../../shared/dynamic/index.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { convertQuery } from '../../shared/queries/query.js';
import { toScript } from '../../shared/statements.js';
import { coerce, resolveType } from '../../shared/types.js';
import { contains } from '../../../syntax/walk.js';
import { NULL_VALUE } from '../../shared/expressions/values.js';
import { convertList } from './statements.js';
import { rowsOfCall } from './calls.js';
import { anyWrite } from './data.js';
import { Frame, frames } from './frame.js';
import { convertAlone } from './index.js';

function parse(text: string, at: source.Node): tsql.Statement[] | undefined {
  const script = parseScript({ path: at.span.file.path, text, origin: at.span });
  return script.diagnostics.length > 0 ? undefined : script.units.flatMap((unit) => unit.statements);
}

/** The rows of `INSERT ... EXEC (text)`, for a text that never changes. */
export function rowsOfText(node: tsql.ExecuteString, context: Context): QueryResult {
  const text = constantTextOf(node.text, frames.get(context)?.statements ?? [], context);
  const [only, second] = (text === undefined ? undefined : parse(text, node)) ?? [];
  if (only?.kind === 'execute' && !second) return rowsOfCall(only, context);
  return only?.kind === 'queryStatement' && !second
    ? convertQuery(only.query, context)
    : fail(unsupportedConstruct, node, 'INSERT ... EXEC of a text that is built at run time');
}

type Given = Pick<tsql.ExecuteArgument, 'name' | 'value' | 'output'>;

function argumentOf({ name }: tsql.Parameter, index: number, given: Given[]): Given | undefined {
  return given.find((each, at) => (each.name ? each.name.name === name.name : at === index));
}

/** PostgreSQL cannot bind into a dynamic block. A text that never changes need not be dynamic. */
function inlined(
  batch: tsql.Statement[],
  parameters: tsql.Parameter[],
  given: Given[],
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  if (contains(batch, ({ kind }) => kind === 'return'))
    fail(unsupportedConstruct, context, 'RETURN in a dynamic batch with parameters');
  const callers = new Map(frame.variables);
  const passed = parameters.map((parameter, index) => {
    const argument = argumentOf(parameter, index, given);
    const value = argument?.value ?? parameter.default;
    return {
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
  const body = convertList(batch, frame, context);
  const outputs = passed.map(({ parameter, target }) => ({ target, value: frame.variable(own(parameter)) }));
  callers.forEach((value, name) => frame.variables.set(name, value));
  return [
    ...opening,
    ...body,
    ...outputs.flatMap(({ target, value }) => (target ? [frame.assign(target, value, context)] : [])),
  ];
}

export function executeText(
  node: tsql.Execute | tsql.ExecuteString,
  frame: Frame,
  outer: Context,
): pg.PlStatement[] {
  const [text, declared, ...given] =
    node.kind === 'execute' ? node.arguments : [{ value: node.text, name: undefined, output: false }];
  if (!text || node.options.some(({ name }) => name === 'at' || name === 'as user'))
    return fail(unsupportedConstruct, node, 'this form of EXEC');
  const list = declared ? constantTextOf(declared.value, frame.statements, outer) : '';
  const [head] = (list === undefined ? undefined : parse(`CREATE PROCEDURE p ${list} AS`, node)) ?? [];
  if (head?.kind !== 'procedure')
    return fail(unsupportedConstruct, node, 'a parameter list that is built at run time');
  const constant = constantTextOf(text.value, frame.statements, outer);
  const batch = constant === undefined || head.parameters.length === 0 ? undefined : parse(constant, node);
  if (
    batch &&
    (batch.length > 1 ||
      batch.some(({ kind }) => !['queryStatement', 'insert', 'update', 'delete'].includes(kind)))
  ) {
    return inlined(batch, head.parameters, given, frame, outer);
  }
  // The text sees its parameters, and none of the caller's variables.
  const inner = new Frame(frame.name, [], outer);
  const bound = head.parameters.map((parameter, index) => {
    const type = resolveType(parameter.type, outer);
    const argument = argumentOf(parameter, index, given);
    const value = argument?.value ?? parameter.default;
    inner.variables.set(parameter.name.name, {
      expression: { kind: 'placeholder', position: index + 1 },
      type,
    });
    const passed = value
      ? coerce(
          {
            expression: coerce(convertExpression(value, outer), type, 'assign', outer),
            type: { kind: 'unknown' },
          },
          type,
          'exact',
          outer,
        )
      : make.NULL;
    return {
      name: parameter.name.name,
      passed,
      target: argument?.output && value?.kind === 'variable' ? frame.variable(value) : undefined,
    };
  });
  let rows: QueryResult | undefined;
  let targets: pg.Expression[] = [];
  const convert = (sql: string, within: Context): pg.Statement[] | undefined => {
    const context = frames.with({ ...within, body: undefined }, inner);
    const statements = parse(sql, node);
    const [only] = statements ?? [];
    const body = only?.kind === 'queryStatement' && statements?.length === 1 ? only.query.body : undefined;
    if (
      only?.kind === 'queryStatement' &&
      body?.kind === 'select' &&
      body.items.every((item) => item.assign)
    ) {
      const outputs = body.items.flatMap(
        ({ assign }) => bound.find(({ name }) => name === assign?.variable.name.name)?.target ?? [],
      );
      targets = outputs.map(({ expression }) => expression);
      return [
        {
          kind: 'queryStatement',
          query: coerceColumns(
            convertQuery(only.query, context),
            outputs.map(({ type }) => type),
            'assign',
            context,
          ),
        },
      ];
    }
    if (only?.kind === 'queryStatement' && body && !(body.kind === 'select' && body.intoTable)) {
      const result = convertQuery(only.query, context);
      rows = { ...result, open: true };
      return [{ kind: 'queryStatement', query: result.query }];
    }
    const converted = statements?.flatMap((each) =>
      each.kind === 'insert' || each.kind === 'update' || each.kind === 'delete'
        ? [anyWrite(each, context).write]
        : convertAlone(each, context),
    );
    return converted &&
      !converted.some(({ kind }) => kind === 'queryStatement') &&
      (bound.length === 0 || converted.every(({ kind }) => kind !== 'do'))
      ? toScript(converted)
      : undefined;
  };
  const query: pg.DynamicQuery = {
    kind: 'dynamicQuery',
    text: convertText(text.value, frame.statements, outer, convert),
    using: bound.map(({ passed }) => passed),
  };
  if (!rows) return [{ kind: 'execute', query, into: targets.length > 0 ? { targets } : undefined }];
  frame.results.set(query, rows);
  return [{ kind: 'returnQuery', query }];
}
