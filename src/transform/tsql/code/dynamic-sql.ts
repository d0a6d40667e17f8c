/** `EXEC (text)` and `sp_executesql`. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { nameInDefaultSchema } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { calledName } from '../../../syntax/names.js';
import { argumentOf } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains, walk } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertExpression, convertQuery } from '../../shared/dispatch.js';
import { constantTextOf, convertText, hasKnownText } from '../../shared/dynamic/index.js';
import { toScript } from '../../shared/statements.js';
import { coerce, resolveType } from '../../shared/types.js';
import { MODULES } from '../lookups.js';
import { rowsOfFunction } from '../nodes.js';
import { parseQuoted } from '../quoted.js';
import { droppingDefaults } from '../schema/drop-default.js';
import { cursorKey, declareQuery, scrolls } from './cursors.js';
import { convertAlone } from './dispatch.js';
import { assigningQuery, assignRows, type Assigning } from './dynamic-assignments.js';
import { Frame, frames } from './frame.js';
import { inlined } from './inlined-batch.js';
import { rowCountInto } from './rowcount.js';

/** Notes the variables that these texts are built from, directly or through others. */
function noteTexts(root: unknown, frame: Frame): void {
  walk<source.Expression>(root, (each) => {
    const variable = each.kind === 'variable' ? frame.variables.get(each.name.name)?.expression : undefined;
    if (variable?.kind === 'variable') frame.body.rebuiltTexts.add(variable.name);
  });
}

/** Whether a procedure runs the text of this parameter as it is. */
function isExecuted({ name }: source.Identifier, { body }: tsql.Procedure): boolean {
  return contains<tsql.Statement>(body, (each) => {
    const isPlain =
      each.kind === 'execute' &&
      calledName(each)?.name.name === 'sp_executesql' &&
      each.arguments.length === 1;
    const text = each.kind === 'executeString' ? each.text : isPlain ? each.arguments[0]?.value : undefined;
    return text?.kind === 'variable' && text.name.name === name;
  });
}

/** The converted text of an argument that the callee runs; nothing for any other. */
export function passedText(
  call: tsql.Execute,
  parameter: source.Identifier,
  text: source.Expression,
  caller: Context,
): pg.Expression | undefined {
  const [frame, name, outer] = [frames.get(caller), calledName(call), { ...caller, schema: undefined }];
  const callee = name && caller.project.catalog.find(['procedure'], name, caller)?.node;
  const body = frame?.statements ?? [];
  if (!callee || !isExecuted(parameter, callee) || !hasKnownText(text, body, outer)) return undefined;
  return convertText(text, body, outer, (sql, within) => {
    const context = frames.with(
      { ...within, body: undefined },
      new Frame(frame?.name ?? callee.name.name.name, [], outer),
    );
    const converted = parseQuoted(sql, call)?.flatMap((each) => convertAlone(each, context));
    return converted && toScript(converted);
  });
}

interface Use {
  /** A text that cannot be read is taken for a query. */
  givesRows?: boolean;
  /** The variable for `@@ROWCOUNT`, if that is read next. */
  count?: pg.Expression;
}

function assigns(node: tsql.Statement): boolean {
  return contains<source.SelectItem | source.SetClause>(node, (each) =>
    Boolean(each.kind === 'selectItem' ? each.assign : each.kind === 'setClause' && each.variable),
  );
}

export function executeText(
  node: tsql.Execute | tsql.ExecuteString,
  frame: Frame,
  caller: Context,
  { givesRows, count }: Use = {},
): pg.PlStatement[] {
  // The names in a text are not looked for in the schema of the routine that runs it.
  const outer = { ...caller, schema: undefined };
  const [text, declared, ...given] =
    node.kind === 'execute' ? node.arguments : [{ value: node.text, name: undefined, output: false }];
  if (!text || node.options.some(({ name }) => name === 'at' || name === 'as user'))
    return fail(unsupportedConstruct, node, 'this form of EXEC');
  const list = declared ? constantTextOf(declared.value, frame.statements, outer) : '';
  const [head] = (list === undefined ? undefined : parseQuoted(`CREATE PROCEDURE p ${list} AS`, node)) ?? [];
  if (head?.kind !== 'procedure')
    return fail(unsupportedConstruct, node, 'a parameter list that is built at run time');
  const constant = constantTextOf(text.value, frame.statements, outer);
  const home = outer.project.catalog.databases.homeOf(undefined, node.span);
  if (home && constant === undefined) report(outer, nameInDefaultSchema, node, home);
  noteTexts([text.value, declared?.value], frame);
  const batch = constant === undefined ? undefined : parseQuoted(constant, node);
  const isSingle =
    batch?.length === 1 &&
    !head.parameters.some((each) => each.readonly) &&
    batch.every(
      (each) => ['queryStatement', 'insert', 'update', 'delete'].includes(each.kind) && !assigns(each),
    );
  const mayGiveRows = batch?.some(
    (each) =>
      !MODULES.includes(each.kind) &&
      contains(each, ({ kind }) => ['queryStatement', 'execute', 'declareCursor'].includes(kind)),
  );
  if (
    batch &&
    ((givesRows && batch.length > 0) || (!isSingle && (head.parameters.length > 0 || mayGiveRows)))
  )
    return inlined(batch, head.parameters, given, frame, outer, count);
  // The text sees its parameters, and none of the caller's variables.
  const inner = new Frame(frame.name, [], outer);
  const bound = head.parameters.map((parameter, index) => {
    const type = resolveType(parameter.type, outer);
    const argument = argumentOf(parameter.name.name, index, given);
    const value = argument?.value ?? parameter.default;
    const placeholder: pg.Expression = { kind: 'placeholder', position: index + 1 };
    const table = value?.kind === 'variable' ? frame.tables.get(value.name.name) : undefined;
    if (table) {
      // A table variable is a temporary table, which the text can name.
      const rows = table.array ? rowsOfFunction(make.call('unnest', placeholder)) : table.source;
      inner.tables.set(parameter.name.name, { columns: table.columns, source: rows });
      return { name: parameter.name.name, type, passed: table.array ?? make.NULL, target: undefined };
    }
    inner.variables.set(parameter.name.name, { expression: placeholder, type });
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
      type,
      passed,
      target: argument?.output && value?.kind === 'variable' ? frame.variable(value) : undefined,
    };
  });
  let rows: QueryResult | undefined;
  let assigning: Assigning | undefined;
  let cursor: tsql.DeclareCursor | undefined;
  const convert = (sql: string, within: Context): pg.Statement[] | undefined => {
    const context = frames.with({ ...within, body: undefined }, inner);
    const statements = parseQuoted(sql, node);
    const [only] = statements ?? [];
    if (only?.kind === 'declareCursor' && statements?.length === 1) {
      cursor = only;
      return [{ kind: 'queryStatement', query: convertQuery(only.query, context).query }];
    }
    const body = only?.kind === 'queryStatement' && statements?.length === 1 ? only.query.body : undefined;
    const assigned =
      only?.kind === 'queryStatement' && body ? assigningQuery(only.query, bound, context) : undefined;
    if (assigned) {
      assigning = { ...assigned, hasOneRow: assigned.hasOneRow && assigning?.hasOneRow !== false };
      return [{ kind: 'queryStatement', query: assigned.query }];
    }
    if (only?.kind === 'queryStatement' && body && !(body.kind === 'select' && body.intoTable)) {
      const result = convertQuery(only.query, context);
      rows = { ...result, open: true };
      return [{ kind: 'queryStatement', query: result.query }];
    }
    const converted = statements?.flatMap((each) => convertAlone(each, context));
    const [returned, second] = converted ?? [];
    if (returned?.kind === 'queryStatement' && !returned.executeResult && !second) {
      rows = { query: returned.query, columns: [], open: true };
      return [returned];
    }
    return converted &&
      !converted.some(({ kind }) => kind === 'queryStatement') &&
      (bound.length === 0 || converted.every(({ kind }) => kind !== 'do'))
      ? toScript(converted)
      : undefined;
  };
  const query: pg.DynamicQuery = {
    kind: 'dynamicQuery',
    text: droppingDefaults(convertText(text.value, frame.statements, outer, convert), frame.statements),
    using: bound.map(({ passed }) => passed),
  };
  if (cursor) {
    const held = frame.body.temporary(
      `v_${cursorKey(cursor.cursor).replace('@', '')}_text`,
      make.type('text'),
    );
    return [
      make.assign(held, query.text),
      ...declareQuery(
        cursor.cursor,
        node,
        { query: { ...query, text: held }, scroll: scrolls(cursor) },
        frame,
      ),
    ];
  }
  if (assigning) return assignRows(assigning, query, frame, outer, count);
  if (givesRows) rows ??= { query: make.select([]), columns: [], open: true };
  if (!rows) return [{ kind: 'execute', query }, ...rowCountInto(count)];
  frame.results.set(query, rows);
  return [{ kind: 'returnQuery', query }];
}
