/** System-versioned tables: a trigger keeps the period and the history, and `FOR SYSTEM_TIME` reads both tables. */
import { writtenTable } from '../../../analyze/index/writes.js';
import { isVersioningOption, keepsHistory, optionsOf } from '../../../analyze/link/versioning.js';
import { noCounterpart, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { versionsShareTime } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import { printObjectName } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { walk } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { BoundSource } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { columnName, relationName, resolveName } from '../../shared/names.js';
import { convertTableReference } from '../../shared/queries/from.js';
import { findRelation } from '../../shared/relations.js';
import { convertSchemaStatement } from '../../shared/schema/index.js';
import { coerce } from '../../shared/types.js';
import { frames } from '../code/frame.js';
import { allOfKind } from '../lookups.js';
import { DATETIME2 } from '../values/types.js';

const TRIGGER = 'system_versioning';

/** A definition, with the versioning that it switches on or off. */
export function convertVersioned(node: source.SchemaStatement, context: Context): pg.PlStatement[] {
  if (node.kind !== 'createTable' && node.kind !== 'alterTable') return convertSchemaStatement(node, context);
  const last = optionsOf(node).at(-1);
  if (!last) return convertSchemaStatement(node, context);
  const rest =
    node.kind === 'createTable'
      ? { ...node, options: node.options.filter((option) => !isVersioningOption(option)) }
      : {
          ...node,
          actions: node.actions.filter(
            (action) => action.kind !== 'otherAction' || !isVersioningOption(action.option),
          ),
        };
  walk<source.ColumnDefinition>(node, (column) => {
    if (column.kind === 'column' && column.options.some(({ name }) => name === 'hidden'))
      report(
        context,
        notCarriedOver,
        column,
        'HIDDEN',
        "The application's SELECT * shows the column, and its INSERT must list its columns.",
      );
  });
  return [...convertSchemaStatement(rest, context), ...switchVersioning(node.name, last, context)];
}

function switchVersioning(
  name: source.ObjectName,
  option: source.Option,
  context: Context,
): pg.PlStatement[] {
  const table = relationName(resolveName(name, ['table'], context));
  if (option.name === 'period' && !option.objects)
    return [{ kind: 'drop', object: 'trigger', targets: [{ name: { name: TRIGGER }, table }] }];
  const known = context.project.tsql.versioningOf(name);
  const period = option.name === 'period' ? option.objects?.map((column) => column.name) : known.period;
  if (!period) {
    report(
      context,
      notCarriedOver,
      option,
      'SYSTEM_VERSIONING',
      "Pass the table's definition, with its PERIOD, with --schema.",
    );
    return [];
  }
  const history = keepsHistory(option) ? (option.objects?.[0] ?? known.history) : undefined;
  const kept = history && relationName(resolveName(history, ['table'], context));
  const created: pg.CreateTable[] =
    kept && !findRelation(history, context)
      ? [
          {
            kind: 'createTable',
            name: kept,
            ifNotExists: true,
            columns: [],
            constraints: [],
            query: make.select([make.STAR], { from: [make.table(table)] }),
            withNoData: true,
          },
        ]
      : [];
  return [
    ...created,
    {
      kind: 'createTrigger',
      name: TRIGGER,
      table,
      timing: 'before',
      events: [{ name: 'insert' }, { name: 'update' }, { name: 'delete' }],
      forEachRow: true,
      function: { schema: make.RUNTIME_SCHEMA, name: 'keep_history' },
      arguments: [
        ...period.map((column) => columnName(column.name)),
        ...(kept ? [printObjectName({ ...kept, schema: kept.schema ?? 'public' })] : []),
      ],
    },
  ];
}

/** How the start and the end of a row's period must compare with the bound of this index. */
const PERIOD_TESTS: Record<NonNullable<source.TableReference['systemTime']>['form'], [string, number][]> = {
  'as of': [
    ['<=', 0],
    ['>', 0],
  ],
  from: [
    ['<', 1],
    ['>', 0],
  ],
  between: [
    ['<=', 1],
    ['>', 0],
  ],
  'contained in': [
    ['>=', 0],
    ['<=', 1],
  ],
  all: [],
};

export function temporalSource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind !== 'table' || !node.systemTime) return undefined;
  const { form, bounds } = node.systemTime;
  const { period: [start, end] = [], history } = context.project.tsql.versioningOf(node.name);
  if (!start || !end || !history)
    return fail(
      noCounterpart,
      node,
      'FOR SYSTEM_TIME on anything but a system-versioned table of the input',
      'Pass the definition of the table with --schema. For a view, put the clause on the tables under it.',
    );
  if (
    allOfKind(frames.get(context)?.statements, 'update').some(
      (each) => writtenTable(each) === node.name.name.name,
    )
  )
    report(context, versionsShareTime, node);
  const { source: current, tables } = convertTableReference(node, context);
  const columns = [start, end].map(({ name }) => make.column(columnName(name))) as [
    pg.Expression,
    pg.Expression,
  ];
  const moments = bounds.map((bound) =>
    coerce(convertExpression(bound, context), DATETIME2, 'operand', context),
  );
  const tests = PERIOD_TESTS[form].map(([operator, bound], index) =>
    make.binary(columns[index] ?? make.NULL, operator, moments[bound] ?? make.NULL),
  );
  const rowsOf = (name: pg.ObjectName, ...more: pg.Expression[]): pg.QueryBody =>
    make.select([make.STAR], { from: [make.table(name)], where: make.allOf([...tests, ...more]) }).body;
  // A row that changed twice in one transaction leaves a version of no duration, which is never shown.
  const lasted = form === 'as of' ? [] : [make.binary(columns[0], '<', columns[1])];
  const past = rowsOf(relationName(resolveName(history, ['table'], context)), ...lasted);
  const versions = make.query(make.unionAll([rowsOf(current.name), past]));
  return {
    source: make.derivedTable(versions, current.alias ?? current.name.name),
    tables: tables.map((table) => ({ ...table, relation: undefined })),
  };
}
