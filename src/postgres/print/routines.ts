/** Functions, procedures, triggers and `DO` blocks. */
import type * as pg from '../tree/index.js';
import { commented } from './comments.js';
import { expression } from './expressions.js';
import {
  commaSeparated,
  concat,
  enclosed,
  hardline,
  indent,
  lines,
  list,
  words,
  type Doc,
} from './layout.js';
import { dollarQuoted, stringLiteral } from './literals.js';
import { identifier, objectName, routineName, variableName } from './names.js';
import { bracketed } from './operators.js';
import { plStatement } from './procedural.js';
import { query } from './queries.js';
import { typeName } from './types.js';

function routineBody({ body, variableConflict }: Pick<pg.CreateRoutine, 'body' | 'variableConflict'>): Doc {
  if (body.kind === 'query') return dollarQuoted(indent([hardline, query(body), ';']));
  return dollarQuoted([
    hardline,
    lines(variableConflict && `#variable_conflict ${variableConflict}`, plStatement(body)),
  ]);
}

export function doBlock(node: pg.Do): Doc {
  return ['DO ', routineBody(node)];
}

function parameter(node: pg.Parameter): Doc {
  const fallback = node.default && concat('DEFAULT ', expression(node.default));
  return commented(
    node,
    words(node.mode?.toUpperCase(), variableName(node.name), typeName(node.type), fallback),
  );
}

function returns(result: NonNullable<pg.CreateRoutine['returns']>): Doc {
  if (result.kind !== 'columns')
    return words('RETURNS', result.kind === 'setOf' && 'SETOF', typeName(result.type));
  return ['RETURNS TABLE ', enclosed(commaSeparated(result.columns.map(parameter)))];
}

export function searchPath(schemas: string[]): string {
  return [...new Set(schemas.map(identifier))].join(', ');
}

export function createRoutine(node: pg.CreateRoutine): Doc {
  return lines(
    [
      `CREATE OR REPLACE ${node.routine.toUpperCase()} `,
      routineName(node.name),
      list(node.parameters.map(parameter)),
    ],
    node.returns && returns(node.returns),
    words(
      node.body.kind === 'query' ? 'LANGUAGE sql' : 'LANGUAGE plpgsql',
      node.volatility?.toUpperCase(),
      node.strict && 'STRICT',
      node.securityDefiner && 'SECURITY DEFINER',
    ),
    node.searchPath && `SET search_path = ${searchPath(node.searchPath)}`,
    node.atomic && node.body.kind === 'query'
      ? ['BEGIN ATOMIC', indent([hardline, query(node.body), ';']), hardline, 'END']
      : ['AS ', routineBody(node)],
  );
}

export function createTrigger(node: pg.CreateTrigger): Doc {
  const events = node.events.map(({ name, columns }) =>
    columns?.length ? `${name.toUpperCase()} OF ${columns.map(identifier).join(', ')}` : name.toUpperCase(),
  );
  const transitions = words(
    node.oldTable !== undefined && `OLD TABLE AS ${identifier(node.oldTable)}`,
    node.newTable !== undefined && `NEW TABLE AS ${identifier(node.newTable)}`,
  );
  return lines(
    `CREATE OR REPLACE TRIGGER ${identifier(node.name)}`,
    `${node.timing.toUpperCase()} ${events.join(' OR ')} ON ${objectName(node.table)}`,
    transitions && concat('REFERENCING ', transitions),
    node.forEachRow ? 'FOR EACH ROW' : 'FOR EACH STATEMENT',
    node.when && concat('WHEN ', bracketed(node.when)),
    ['EXECUTE FUNCTION ', routineName(node.function), list((node.arguments ?? []).map(stringLiteral))],
  );
}
