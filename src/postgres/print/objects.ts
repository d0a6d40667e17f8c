/** Views and types, and the statements that apply to an object of any kind. */
import type * as pg from '../tree/index.js';
import { commented, stacked } from './comments.js';
import { concat, enclosed, filled, hanging, lines, words, type Doc } from './layout.js';
import { stringLiteral } from './literals.js';
import { identifier, nameList, objectName, routineName, schemaName } from './names.js';
import { bracketed } from './operators.js';
import { query } from './queries.js';
import { typeName } from './types.js';

export function createView(node: pg.CreateView): Doc {
  const form = node.materialized ? 'MATERIALIZED' : node.replace && 'OR REPLACE';
  return lines(
    words(
      'CREATE',
      form,
      'VIEW',
      objectName(node.name),
      nameList(node.columns),
      node.securityInvoker && 'WITH (security_invoker)',
      'AS',
    ),
    query(node.query),
    node.checkOption && 'WITH CHECK OPTION',
    node.withNoData && 'WITH NO DATA',
  );
}

export function createCompositeType(node: pg.CreateCompositeType): Doc {
  const fields = stacked(
    node.fields,
    (field) => commented(field, `${identifier(field.name)} ${typeName(field.type)}`),
    ',',
  );
  return [`CREATE TYPE ${routineName(node.name)} AS `, enclosed(fields, '(', ')', node.fields.length > 0)];
}

export function createDomain(node: pg.CreateDomain): Doc {
  return hanging(
    `CREATE DOMAIN ${routineName(node.name)} AS ${typeName(node.base)}`,
    ...node.checks.map((check) => concat('CHECK ', bracketed(check))),
  );
}

const NAMED_LIKE_ROUTINES = new Set(['function', 'procedure', 'routine', 'type', 'domain']);

function reference(object: string, { name, argumentTypes, table }: pg.ObjectReference): string {
  if (table && object === 'column') return `${objectName(table)}.${identifier(name.name)}`;
  if (table && object === 'trigger') return `${identifier(name.name)} ON ${objectName(table)}`;
  if (object.endsWith('schema')) return schemaName(name.name);
  if (!NAMED_LIKE_ROUTINES.has(object)) return objectName(name);
  return routineName(name) + (argumentTypes ? `(${argumentTypes.map(typeName).join(', ')})` : '');
}

export function drop(node: pg.Drop): Doc {
  return words(
    `DROP ${node.object.toUpperCase()}`,
    node.ifExists && 'IF EXISTS',
    filled(node.targets.map((target) => reference(node.object, target))),
    node.cascade && 'CASCADE',
  );
}

export function rename({ object, target, to }: pg.Rename): Doc {
  return `ALTER ${object.toUpperCase()} ${reference(object, target)} RENAME TO ${identifier(to)}`;
}

export function commentOn({ object, target, text }: pg.CommentOn): Doc {
  const head = `COMMENT ON ${object.toUpperCase()} ${reference(object, target)} IS`;
  return hanging(head, stringLiteral(text));
}

// `GRANT` has no keyword for a view, and needs none for a table.
const GRANTED_AS_TABLES = new Set(['table', 'view', 'materialized view']);

export function permission({ action, privileges, on, grantees, grantOption, isDefault }: pg.Permission): Doc {
  const granted = privileges.map(({ name, columns }) => words(name.toUpperCase(), nameList(columns)));
  const option = grantOption && 'GRANT OPTION';
  const roles = grantees.map((name) => (name === 'public' ? 'PUBLIC' : identifier(name))).join(', ');
  const isGrant = action === 'grant';
  const whom = isGrant ? words('TO', roles, option && `WITH ${option}`) : `FROM ${roles}`;
  if (isDefault)
    return hanging(
      `ALTER DEFAULT PRIVILEGES IN SCHEMA ${reference(on.object, on.target)}`,
      words(action.toUpperCase(), !isGrant && option && `${option} FOR`, filled(granted), 'ON TABLES', whom),
    );
  return hanging(
    words(action.toUpperCase(), !isGrant && option && `${option} FOR`, filled(granted)),
    words(
      'ON',
      !GRANTED_AS_TABLES.has(on.object) && on.object.toUpperCase(),
      reference(on.object, on.target),
    ),
    whom,
  );
}
