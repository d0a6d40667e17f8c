/** The sequence behind an identity column. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import { columnName, relationName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';
import type { Frame } from '../code/frame.js';
import { objectNamed } from '../quoted.js';

interface Identity extends Pick<source.SequenceOptions, 'start' | 'increment'> {
  table: pg.ObjectName;
  column: string;
  sequence: pg.Expression;
}

export function identitySequence(table: pg.ObjectName, column: string): pg.Expression {
  return make.call('pg_get_serial_sequence', { kind: 'relationLiteral', name: table }, make.string(column));
}

export function identityOf(name: source.ObjectName, context: Context): Identity | undefined {
  const relation = findRelation(name, context);
  const definition = relation?.columns.find(({ identity }) => identity);
  if (!relation || !definition) return undefined;
  const [table, column] = [relationName(relation), columnName(definition.name.name)];
  return { ...definition.identity?.options, table, column, sequence: identitySequence(table, column) };
}

/** The identity of a table whose name is given as text. */
export function identityNamed(text: string | undefined, at: source.Node, context: Context): Identity {
  const name = objectNamed(text ?? '', at);
  return (
    (name && identityOf(name, context)) ??
    fail(unsupportedConstruct, at, 'the identity of a table that is not known')
  );
}

/** Moves the sequence past the values that the table holds, so that it goes on from those that were given. */
export function catchUp({ table, column, sequence, start = '1', increment = '1' }: Identity): pg.Perform {
  const ascends = Number(increment) > 0;
  const furthest = make.call(ascends ? 'max' : 'min', make.column(column));
  const reached = make.call('coalesce', make.call('pg_sequence_last_value', sequence), make.number(start));
  const having = make.binary(furthest, ascends ? '>=' : '<=', reached);
  return {
    kind: 'perform',
    query: make.select([make.call('setval', sequence, furthest)], { from: [make.table(table)], having }),
  };
}

/** The tokens between the parentheses, joined for each argument. A comma in a quoted name divides nothing. */
function argumentsOf({ rest }: source.OtherStatement): string[] {
  const found: string[][] = [[]];
  for (const token of rest.slice(1, rest.indexOf(')')))
    if (token === ',') found.push([]);
    else found.at(-1)?.push(token);
  return found.map((tokens) => tokens.join(''));
}

/** `DBCC CHECKIDENT (table [, RESEED [, value]])`; nothing for any other statement. */
export function checkIdent(
  node: source.OtherStatement,
  frame: Frame | undefined,
  context: Context,
): pg.PlStatement[] | undefined {
  if (node.keywords !== 'dbcc checkident') return undefined;
  const [table, mode, value] = argumentsOf(node);
  if (mode === 'noreseed') return undefined;
  const identity = identityNamed(table?.replace(/^n'/i, ''), node, context);
  if (value === undefined) return [catchUp(identity)];
  const seed = frame?.variables.get(value)?.expression ?? make.number(value);
  return [make.perform(make.helper('reseed', identity.sequence, seed))];
}
