/** Scalar, inline and multi-statement functions. */
import type { Shape } from '../../../analyze/scope.js';
import { INTEGER } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { attempt, perProject, type Context } from '../../shared/context.js';
import { convertQuery } from '../../shared/dispatch.js';
import { routineName } from '../../shared/names.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { columnsOf, UNKNOWN_SHAPE } from '../../shared/relations.js';
import { withComments } from '../../shared/statements.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { caseless } from '../values/types.js';
import { convertList } from './dispatch.js';
import { finishBody } from './finish-body.js';
import { sized } from './frame.js';
import { convertParameters } from './parameters.js';
import { openModule } from './procedures.js';
import { returnedColumns } from './results.js';
import { withTableArrays } from './table-arrays/index.js';
import { declareTable } from './table-variables.js';

const shapes = perProject(() => new Map<tsql.FunctionDefinition, Shape>());

export function shapeOfFunction(node: tsql.FunctionDefinition, context: Context): Shape {
  const known = shapes(context.project);
  if (!known.has(node)) {
    known.set(node, UNKNOWN_SHAPE);
    attempt(() => convertFunction(node, context));
  }
  return known.get(node) ?? UNKNOWN_SHAPE;
}

/** The function, and the types of its table variables. */
interface FunctionDefinitions {
  definition: pg.CreateRoutine;
  types?: pg.PlStatement[];
}

const definitions = perProject(() => new Map<tsql.FunctionDefinition, FunctionDefinitions>());

/** One that is used before it is defined has been converted already, for its shape. */
export function convertFunction(node: tsql.FunctionDefinition, context: Context): FunctionDefinitions {
  const known = definitions(context.project);
  const definition = known.get(node) ?? definitionOf(node, context);
  known.set(node, definition);
  return definition;
}

function definitionOf(node: tsql.FunctionDefinition, outer: Context): FunctionDefinitions {
  const { frame, context } = openModule(node, outer);
  const { parameters, cutting } = convertParameters(node.parameters, frame, context);
  const routine = {
    kind: 'createRoutine',
    routine: 'function',
    name: routineName(context.project.catalog.spelled(node.name)),
    parameters,
  } as const;
  const { returns } = node;
  frame.functionTables = [];
  /** `returned` is the type of a scalar function's value. */
  const withBody = (head: Omit<pg.CreateRoutine, 'body'>, returned?: pg.Type): FunctionDefinitions => {
    const converted = [...cutting, ...convertList(node.body, frame, context)];
    const { statements, types } = withTableArrays(converted, frame, context);
    const hasTables = frame.temporaries.size > 0;
    // The value may read a temporary table, which is dropped before the return.
    const list = replaceStatements(statements, (each) => {
      if (each.kind !== 'return' || !each.value || !returned || !hasTables) return undefined;
      const held = frame.body.singleton('v_returned', returned);
      return withComments(
        [make.assign(held, each.value), { ...each, value: held, comments: undefined }],
        each.comments,
      );
    });
    const writes =
      hasTables || everyStatement(list).some(({ kind }) => kind === 'callProcedure' || kind === 'execute');
    const body = finishBody(list, frame, 'function', context);
    return { types, definition: { ...head, volatility: writes ? undefined : 'stable', body } };
  };
  if (returns.kind === 'inline') {
    // A query cannot assign, so each use of a parameter fits it to its type.
    for (const [name, { expression, type }] of frame.variables) {
      const fitted = cutting.find(({ target }) => target === expression)?.value;
      if (fitted)
        frame.variables.set(name, {
          expression: fitted,
          type: type.kind === 'string' ? { ...type, caseless: false } : type,
        });
    }
    const result = convertQuery(returns.query, { ...context, body: undefined, isStored: true });
    const columns = result.columns.map((column) => ({
      ...column,
      type:
        column.type.kind === 'string'
          ? caseless(column.type, context)
          : column.type.kind === 'null'
            ? INTEGER
            : column.type,
    }));
    shapes(context.project).set(node, { columns, open: result.open });
    const definition: pg.CreateRoutine = {
      ...routine,
      returns: returnedColumns(columns, context),
      volatility: 'stable',
      body: coerceColumns(
        result,
        columns.map(({ type }) => type),
        'exact',
        context,
      ),
    };
    return { definition };
  }
  if (returns.kind === 'tableVariable') {
    const columns = columnsOf(returns.table, context).map((column) => ({
      ...column,
      identity: false,
      generated: false,
    }));
    shapes(context.project).set(node, { columns });
    const table = declareTable(returns.variable, returns.table, frame, context);
    const rows = coerceColumns(
      { query: make.select([make.STAR], { from: [make.table(table)] }), columns },
      columns.map(({ type }) => type),
      'exact',
      context,
    );
    frame.returning = () => [{ kind: 'returnQuery', query: rows }, { kind: 'return' }];
    return withBody({
      ...routine,
      returns: returnedColumns(columns, context),
      variableConflict: 'use_column',
    });
  }
  const type = resolveType(returns.type, context);
  frame.returning = (value, inner) => {
    const result = value ? coerce(value, type, 'assign', inner) : make.NULL;
    return [{ kind: 'return', value: sized(result, type, inner) }];
  };
  const strict = node.options.some(({ name }) => name.startsWith('returns null'));
  return withBody(
    { ...routine, returns: { kind: 'value', type: targetType(type, 'signature', context) }, strict },
    targetType(type, 'variable', context),
  );
}
