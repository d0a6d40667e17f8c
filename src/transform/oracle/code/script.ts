/** The top level of a script. */
import { labelOfBlock } from '../../../analyze/link/block-labels.js';
import { leftOut, noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { spanKey } from '../../../diagnostics/span.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { isSchemaStatement } from '../../../syntax/parts.js';
import { WRITES } from '../../../syntax/plsql-statements.js';
import { fail, report, type Context } from '../../shared/context.js';
import { convertQuery } from '../../shared/dispatch.js';
import { targetName } from '../../shared/names.js';
import { withResultNames } from '../../shared/queries/result-names.js';
import { convertClientCommand } from '../../shared/schema/client-commands.js';
import { convertOther } from '../../shared/schema/other.js';
import { withSearchPaths } from '../../shared/search-path.js';
import { convertStatement, omitted, toScript, untranslated } from '../../shared/statements.js';
import type { UnitConverter } from '../../shared/transform-scripts.js';
import { convertDefinition } from '../schema/index.js';
import { usesTransactionTable } from '../schema/temporary-tables.js';
import { convertLockTable, convertWrite } from './data.js';
import { convertBody, convertTopLevel, defineRoutine } from './dispatch.js';
import { defineObjectType } from './objects/hierarchy.js';
import { convertTypeBody, defineDispatchers } from './objects/methods.js';
import { convertPackage } from './packages/index.js';
import { noteRareDifferences } from './rare-differences.js';
import { overEarlierDefinitions, type Defined } from './redefinitions.js';
import { withDefinersRights } from './routines/attributes.js';
import { reportLostAutonomy } from './routines/autonomous.js';
import { declareRoutine, standaloneRoutine } from './routines/declaration.js';
import { sessionSettings, withSessionFormats } from './session-settings.js';
import { nested, owners } from './symbols.js';
import { convertTrigger } from './triggers/index.js';

const OPEN_A_TRANSACTION = [...WRITES, 'block', 'lockTable'];

/** Oracle is always in a transaction, which a definition or the end of the script commits. That shows only if the script rolls back, locks, or uses a table whose rows last for a transaction. */
export function startFile(
  { units }: source.Script<oracle.ScriptStatement>,
  defined: Defined,
): UnitConverter<oracle.ScriptStatement> {
  let endsShow = units.some(({ statements }) =>
    statements.some(
      (each) => each.kind === 'lockTable' || (each.kind === 'transaction' && each.action === 'rollback'),
    ),
  );
  let isOpen = false;
  const turn = (open: boolean, command: 'commit' | 'rollback' = 'commit'): pg.TransactionCommand[] => {
    const changes = endsShow && open !== isOpen;
    isOpen = open;
    return changes ? [{ kind: 'transactionCommand', command: open ? 'begin' : command }] : [];
  };
  const convert = (node: oracle.ScriptStatement, context: Context): (pg.Statement | pg.PlStatement)[] => {
    if (node.kind !== 'transaction') {
      noteRareDifferences(node, context);
      const keeps = ['queryStatement', 'clientCommand', 'empty'].includes(node.kind);
      const converted = withDefinersRights(
        overEarlierDefinitions(
          node,
          withSessionFormats(convertTopLevel(node, context), context),
          defined,
          context,
        ),
        node,
        context,
      );
      return [...(keeps ? [] : turn(OPEN_A_TRANSACTION.includes(node.kind))), ...converted];
    }
    if (!endsShow)
      report(context, leftOut, node, `${node.action.toUpperCase()}, since each statement commits itself,`);
    if (!node.savepoint || !endsShow) return turn(false, node.action === 'rollback' ? 'rollback' : 'commit');
    return [
      ...turn(true),
      {
        kind: 'transactionCommand',
        command: node.action === 'savepoint' ? 'savepoint' : 'rollback to savepoint',
        savepoint: node.savepoint.name,
      },
    ];
  };
  return (unit, outer) => {
    if (unit === units[0]) endsShow ||= usesTransactionTable(units, outer.project);
    const converted = unit.statements.flatMap((node) =>
      convertStatement(node, outer, (context) => convert(node, context)),
    );
    const [first] = unit.statements;
    const owner =
      first && 'name' in first && 'span' in first.name
        ? outer.project.catalog.spelled(first.name).schema
        : undefined;
    return withSearchPaths(
      toScript([...converted, ...(unit === units.at(-1) ? turn(false) : [])]),
      outer,
      owner && targetName(owner),
    );
  };
}

function temporaryName(prefix: string, node: source.Node, { project }: Context): pg.ObjectName {
  const label = project.oracle.blockLabels.get(spanKey(node.span)) ?? labelOfBlock(node);
  return { schema: 'pg_temp', name: `${prefix}_${label}` };
}

/** The functions of a query's `WITH` become temporary ones. */
function convertQueryStatement(
  node: source.QueryStatement,
  outer: Context,
): (pg.Statement | pg.PlStatement)[] {
  const { query } = node;
  if (!query.subprograms?.length)
    return [{ kind: 'queryStatement', query: withResultNames(convertQuery(query, outer), outer) }];
  const { schema, name } = temporaryName('query', node, outer);
  const qualify = (member: string): pg.ObjectName => ({ schema, name: `${name}_${member}` });
  const { scope, context } = nested(owners.with(outer, { qualify, definitions: [] }));
  const routines = query.subprograms.map((each) => ({ each, routine: declareRoutine(each, scope, context) }));
  return [
    ...routines.flatMap(({ each, routine }) => defineRoutine(routine, each)),
    {
      kind: 'queryStatement',
      query: withResultNames(convertQuery({ ...query, options: undefined }, context), context),
    },
  ];
}

export function dispatchTopLevel(
  node: oracle.ScriptStatement,
  context: Context,
): (pg.Statement | pg.PlStatement)[] {
  if (isSchemaStatement(node)) return convertDefinition(node, context);
  switch (node.kind) {
    case 'queryStatement':
      return convertQueryStatement(node, context);
    case 'block': {
      reportLostAutonomy(
        node,
        'a second connection cannot run an anonymous block. Make this a stored procedure',
        context,
      );
      const name = temporaryName('block', node, context);
      const { definitions, block } = convertBody(
        {
          block: node,
          returning: () => [{ kind: 'return' }],
          facts: context.project.errorFlow.factsOf(undefined, node.span),
        },
        name,
        'script',
        context,
      );
      return [...definitions, { kind: 'do', body: block }];
    }
    case 'createSubprogram':
      return defineRoutine(standaloneRoutine(node, context), node.subprogram);
    case 'package':
    case 'packageBody':
      return convertPackage(node, context);
    case 'trigger':
      return convertTrigger(node, context);
    case 'createType':
      return node.definition.kind === 'objectType'
        ? [...defineObjectType(node, context), ...defineDispatchers(node, context)]
        : omitted(node);
    case 'typeBody':
      return convertTypeBody(node, context);
    case 'lockTable':
      return [convertLockTable(node, context)];
    case 'clientCommand':
      return convertClientCommand(node, context);
    case 'other':
      if (node.keywords === 'alter type' && !node.rest.includes('compile'))
        fail(
          noCounterpart,
          node,
          'a change to an object type and the code that uses it',
          'Put the change into the CREATE TYPE, and convert again.',
        );
      return sessionSettings(node) ?? convertOther(node, context);
    case 'empty':
    case 'transaction':
      return [];
    case 'unparsed':
      return [untranslated(node, node.message)];
    default:
      return node.kind === 'insert' && node.errorLog
        ? dispatchTopLevel(
            {
              kind: 'block',
              span: node.span,
              declarations: [],
              body: [{ ...node, comments: undefined }],
              handlers: [],
            },
            context,
          )
        : [convertWrite(node, context).write];
  }
}
