/** `tSQLt.SpyProcedure`: the procedure logs its arguments in a table, and runs a command in the place of its body. */
import { TSQLT, writtenText } from '../../../analyze/tests/tsqlt.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import { printBlock } from '../../../postgres/print/index.js';
import { routineName as printRoutineName } from '../../../postgres/print/names.js';
import type * as pg from '../../../postgres/tree/index.js';
import { simplify } from '../../../simplify/index.js';
import type * as source from '../../../syntax/index.js';
import { calledName, identifier } from '../../../syntax/names.js';
import { argumentOf } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { rewrite } from '../../../syntax/walk.js';
import { fail } from '../../shared/context.js';
import { orErrorName } from '../../shared/control/hand-back.js';
import { signatureOf } from '../code/dispatch.js';
import { objectNamed, parseQuoted } from '../quoted.js';
import { performing, type Arguments } from './arguments.js';

function logOf({ name: { schema, name } }: tsql.Procedure): string {
  return `[${schema?.written ?? 'dbo'}].[${name.written}_SpyProcedureLog]`;
}

/** A table-valued parameter has no column. */
function logged({ parameters }: tsql.Procedure): tsql.Parameter[] {
  return parameters.filter(({ readonly }) => !readonly);
}

function isSpying(node: tsql.Statement): node is tsql.Execute {
  const name = node.kind === 'execute' ? calledName(node) : undefined;
  return name?.schema?.name === TSQLT && name.name.name === 'spyprocedure';
}

/** The scripts with a `CREATE TABLE` for the log before each spy, so that the code which reads it is typed like any other. */
export function withSpyLogs(scripts: source.Script<tsql.Statement>[]): source.Script<tsql.Statement>[] {
  const spies = (script: source.Script<tsql.Statement>): boolean => /spyprocedure/i.test(script.file.text);
  if (!scripts.some(spies)) return scripts;
  const keyOf = ({ schema, name }: source.ObjectName): string => `${schema?.name ?? 'dbo'}.${name.name}`;
  const statements = scripts.flatMap(({ units }) => units.flatMap((unit) => unit.statements));
  const procedures = new Map(
    statements.flatMap((each) => (each.kind === 'procedure' ? [[keyOf(each.name), each]] : [])),
  );
  const withLog = (node: tsql.Statement): tsql.Statement | undefined => {
    const name =
      isSpying(node) &&
      objectNamed(writtenText(argumentOf('@procedurename', 0, node.arguments)?.value) ?? '', node);
    const spied = name ? procedures.get(keyOf(name)) : undefined;
    if (!spied) return undefined;
    const columns = logged(spied).map(
      (each) =>
        `, [${each.name.written.slice(1)}] ${textOf(each.type.span).replace(/(varchar|varbinary)\s*\(.*\)/i, '$1(max)')} NULL`,
    );
    const log =
      parseQuoted(`CREATE TABLE ${logOf(spied)} (_id_ int IDENTITY PRIMARY KEY${columns.join('')})`, node) ??
      [];
    return {
      kind: 'block',
      span: node.span,
      comments: node.comments,
      body: [...log, { ...node, comments: undefined }],
    };
  };
  return scripts.map((script) =>
    spies(script) ? { ...script, units: rewrite(script.units, withLog) } : script,
  );
}

export function spyProcedure(given: Arguments): pg.PlStatement[] {
  const { node, context } = given;
  const spied = context.project.catalog.find(['procedure'], given.object('procedurename'), context)?.node;
  if (!spied) return fail(unsupportedConstruct, node, 'a spy on a procedure that is not in the input');
  const values = logged(spied).map(({ name }) => name.written);
  const command = given.given('commandtoexecute') ? given.constant('commandtoexecute') : '';
  const logging = `INSERT ${logOf(spied)} ${values.length > 0 ? `VALUES (${values.join(', ')})` : 'DEFAULT VALUES'};`;
  const body = command === undefined ? undefined : parseQuoted(`${logging}\n${command}`, node);
  if (!body) return fail(unsupportedConstruct, node, 'this command for a spy');
  const name = { ...spied.name, name: identifier(`${spied.name.name.name}_spy`) };
  const [original, spy] = [
    signatureOf(spied, context),
    signatureOf({ ...spied, span: node.span, options: [], name, body }, context),
  ];
  const definition = spy.definitions?.at(-1);
  if (
    definition?.body.kind !== 'block' ||
    (spy.columns && !original.columns) ||
    (spy.returnsCursors && !original.returnsCursors) ||
    (spy.returnsCode && !original.returnsCode)
  )
    return fail(
      unsupportedConstruct,
      node,
      'a spy that gives its results in another form than the procedure',
    );
  const simple = context.project.options.simplify ? (simplify(definition) as pg.CreateRoutine) : definition;
  return performing('replace_routine', [
    make.string(printRoutineName(original.name)),
    make.code(printBlock(simple.body as pg.Block)),
    ...(original.facts.handsBack ? [make.string(printRoutineName(orErrorName(original.name)))] : []),
  ]);
}
