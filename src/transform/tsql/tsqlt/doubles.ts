/** What a test of tSQLt puts in the place of tables and routines. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import { printBlock, printObjectName } from '../../../postgres/print/index.js';
import { routineName as printRoutineName } from '../../../postgres/print/names.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { fail } from '../../shared/context.js';
import { convertQuery } from '../../shared/dispatch.js';
import { relationName, resolveName, routineName, targetName } from '../../shared/names.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { triggersOf } from '../../shared/schema/triggers.js';
import { functionShape } from '../code/dispatch.js';
import { parseQuoted } from '../quoted.js';
import { BIT } from '../values/types.js';
import { performing, type Arguments, type Procedure } from './arguments.js';
import { spyProcedure } from './spy-procedure.js';

/** Old tests give the schema first, and then the name. */
function tableOf(given: Arguments): pg.Expression {
  if (!given.given('schemaname')) return given.table('tablename');
  const isOld = given.node.arguments.every(({ name }) => !name);
  const [name, schema] = (isOld ? ['schemaname', 'tablename'] : ['tablename', 'schemaname']).map((each) =>
    given.object(each),
  ) as [source.ObjectName, source.ObjectName];
  return given.relation({ ...name, schema: schema.name });
}

function applyConstraint(given: Arguments): pg.PlStatement[] {
  const isOld =
    given.given('schemaname') !== undefined && given.node.arguments.slice(0, 3).every(({ name }) => !name);
  const [table, name, schema] = isOld
    ? ['constraintname', 'schemaname', 'tablename']
    : ['tablename', 'constraintname', 'schemaname'];
  const faked = given.given(schema)
    ? given.relation({ ...given.object(table), schema: given.object(schema).name })
    : given.table(table);
  return performing(
    'apply_constraint',
    [faked, make.string(targetName(given.object(name).name.name))],
    given.named({ no_cascade: ['nocascade', BIT] }),
  );
}

function routineText(given: Arguments, parameter: string): pg.Expression {
  return make.string(
    printRoutineName(
      routineName(resolveName(given.object(parameter), ['function', 'procedure'], given.context)),
    ),
  );
}

/** `@FakeDataSource` is a table, a query or a list of rows. */
function fakeFunction(given: Arguments): pg.PlStatement[] {
  const faked = routineText(given, 'functionname');
  if (!given.given('fakedatasource'))
    return performing('fake_function', [faked, routineText(given, 'fakefunctionname')]);
  const text = given.constant('fakedatasource') ?? '';
  const [node] = parseQuoted(/^\s*select\b/i.test(text) ? text : `SELECT * FROM ${text}`, given.node) ?? [];
  const found = given.context.project.catalog.find(['function'], given.object('functionname'), given.context);
  if (node?.kind !== 'queryStatement' || !found)
    fail(unsupportedConstruct, given.node, 'this source of fake rows');
  const types = functionShape(found.node, given.context).columns.map(({ type }) => type);
  const query = coerceColumns(convertQuery(node.query, given.context), types, 'exact', given.context);
  return performing('replace_routine', [
    faked,
    make.code(printBlock(make.block([{ kind: 'returnQuery', query }]))),
  ]);
}

function removal(ifExists?: pg.Expression): Procedure {
  const convert = (given: Arguments): pg.PlStatement[] => {
    const name = printObjectName(
      relationName(
        resolveName(given.object('objectname'), ['table', 'view', 'function', 'procedure'], given.context),
      ),
    );
    return performing(
      'remove_object',
      [make.string(name), ...(ifExists ? [ifExists] : [])],
      given.named({ if_exists: ['ifexists', BIT] }),
    );
  };
  return { parameters: 'objectname ifexists', convert };
}

export const DOUBLES: Record<string, Procedure> = {
  faketable: {
    parameters: 'tablename schemaname identity computedcolumns defaults',
    convert: (given) =>
      performing(
        'fake_table',
        [tableOf(given)],
        given.named({
          keeps_identity: ['identity', BIT],
          keeps_computed: ['computedcolumns', BIT],
          keeps_defaults: ['defaults', BIT],
        }),
      ),
  },
  applyconstraint: { parameters: 'tablename constraintname schemaname nocascade', convert: applyConstraint },
  applytrigger: {
    parameters: 'tablename triggername',
    convert: (given) => {
      const { names } = triggersOf(
        { name: identifier(given.object('triggername').name.name) },
        given.context,
      );
      return performing('apply_trigger', [given.table('tablename'), ...names.map(make.string)]);
    },
  },
  spyprocedure: { parameters: 'procedurename commandtoexecute', convert: spyProcedure },
  fakefunction: { parameters: 'functionname fakefunctionname fakedatasource', convert: fakeFunction },
  removeobject: removal(),
  removeobjectifexists: removal(make.TRUE),
};
