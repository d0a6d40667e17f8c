/** Batches. One that needs no PL/pgSQL stays plain SQL. */
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import {
  createdOutsideSchema,
  transactionLeftOpen,
} from '../../../diagnostics/catalogue/tsql-differences.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Script } from '../../../syntax/index.js';
import { calledName } from '../../../syntax/names.js';
import { firstSelect } from '../../../syntax/parts.js';
import { flatten, sharesState } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, report, type Context } from '../../shared/context.js';
import { convertQuery } from '../../shared/dispatch.js';
import { mappingOf } from '../../shared/mappings.js';
import { withResultNames } from '../../shared/queries/result-names.js';
import { withSearchPaths } from '../../shared/search-path.js';
import { convertStatement, toScript } from '../../shared/statements.js';
import type { UnitConverter } from '../../shared/transform-scripts.js';
import { MODULES } from '../lookups.js';
import { guardedDrop } from '../schema/existence-tests.js';
import { convertWrite } from '../writes/index.js';
import { asBody, type Converted } from './batch-body.js';
import { convertAlone, signatureOf } from './dispatch.js';
import { bindArguments, calleeOf, rowsOfCall, warnOfResultSets } from './exec.js';
import { withModuleRights } from './execute-as.js';
import { convertFunction } from './functions.js';
import { isInsertExecute } from './insert-exec.js';
import { convertPlain } from './plain-statements.js';
import { noteRareDifferences } from './rare-differences.js';
import { withoutGuards } from './script-ending.js';
import { newScriptState, scriptStates } from './script-state.js';
import { selectIntoTable } from './select-into.js';
import { scriptTransaction } from './transactions.js';
import { convertTrigger } from './triggers.js';

/** The batch is written out once for each. */
const MOST_REPEATS = 1000;

export function startFile({ units }: Script<tsql.Statement>): UnitConverter<tsql.Statement> {
  const script = newScriptState();
  return (unit, outer) => {
    const context = scriptStates.with(outer, script);
    if ((unit.repeat ?? 1) > MOST_REPEATS)
      fail(noCounterpart, unit, `GO with a count over ${MOST_REPEATS}`, 'Put the batch in a WHILE loop.');
    const given = flatten(unit.statements);
    const statements = script.depth > 0 && given.length === 1 ? withoutGuards(given) : given;
    warnOfSchemaElements(statements, context);
    for (const statement of statements) noteRareDifferences(statement, context);
    const loose = statements.filter(({ kind }) => !MODULES.includes(kind));

    const alone = (list: tsql.Statement[]): Converted =>
      list.flatMap((node) => convertStatement(node, context, (inner) => convertAlone(node, inner)));
    const converted = toScript(
      sharesState(loose)
        ? [...asBody(loose, context), ...alone(statements.filter(({ kind }) => MODULES.includes(kind)))]
        : alone(statements),
    );
    if (unit === units.at(-1) && script.depth > 0)
      report(context, transactionLeftOpen, statements.at(-1) ?? unit);
    const pinned = withSearchPaths(converted, context);
    return Array.from({ length: unit.repeat ?? 1 }, () => pinned).flat();
  };
}

/** The tables and views that follow `CREATE SCHEMA` in its batch are a part of it. */
function warnOfSchemaElements([first, ...rest]: tsql.Statement[], context: Context): void {
  if (first?.kind !== 'createSchema') return;
  for (const each of rest)
    if ((each.kind === 'createTable' || each.kind === 'createView') && !each.name.schema)
      report(context, createdOutsideSchema, each.name, each.name.name.written, first.name.written);
}

export function dispatchAlone(node: tsql.Statement, context: Context): Converted {
  if (
    MODULES.includes(node.kind) &&
    (node as tsql.Procedure).options.some(({ name }) => name === 'external name')
  )
    fail(
      noCounterpart,
      node,
      'a CLR routine',
      'Rewrite it in PL/pgSQL or another procedural language, and put that in the overrides folder.',
    );
  const asStatement = (query: pg.Query): Converted => [{ kind: 'queryStatement', query }];
  const inBody = (): Converted => asBody([{ ...node, comments: undefined }], context);
  switch (node.kind) {
    case 'procedure':
    case 'function': {
      const { definition, types = [] } = node.kind === 'function' ? convertFunction(node, context) : {};
      const definitions =
        node.kind === 'procedure'
          ? (signatureOf(node, context).definitions ?? [])
          : definition
            ? [definition]
            : [];
      // `CREATE OR REPLACE` cannot change parameters or results.
      const earlier = definitions.flatMap(({ name }): pg.Drop[] =>
        node.mode === 'create'
          ? []
          : [{ kind: 'drop', object: 'routine', targets: [{ name }], ifExists: true }],
      );
      return withModuleRights([...earlier, ...types, ...definitions], node, context);
    }
    case 'trigger':
      return withModuleRights(convertTrigger(node, context), node, context);
    case 'queryStatement': {
      const into = firstSelect(node.query)?.intoTable;
      return into
        ? selectIntoTable(node.query, into, context)
        : asStatement(withResultNames(convertQuery(node.query, context), context));
    }
    case 'insert':
    case 'update':
    case 'delete':
    case 'merge': {
      if (isInsertExecute(node) || ('currentOf' in node && node.currentOf)) return inBody();
      const { write, output } = convertWrite(node, context);
      return output ? asStatement(withResultNames(output, context)) : [write];
    }
    case 'transaction':
      return scriptTransaction(node, context);
    case 'execute': {
      warnOfResultSets(node, context);
      const called = calledName(node);
      const isMapped = called && mappingOf([called.schema, called.name], context);
      const callee = isMapped ? undefined : calleeOf(node, context);
      if (callee?.columns) return asStatement(rowsOfCall(node, context).query);
      const isPlain =
        callee &&
        !callee.returnsCode &&
        !callee.returnsCursors &&
        !callee.parameters.some((each) => each.node.output);
      return isPlain
        ? [{ kind: 'callProcedure', name: callee.name, arguments: bindArguments(node, callee, context) }]
        : inBody();
    }
    case 'if': {
      const drop = guardedDrop(node, context.project);
      return drop ? convertPlain(drop, context) : inBody();
    }
    case 'while':
    case 'tryCatch':
    case 'raiseError':
    case 'throw':
    case 'executeString':
      return inBody();
    default:
      return convertPlain(node, context);
  }
}
