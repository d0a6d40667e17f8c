/** Nodes that several rules put together. */
import * as make from '../../postgres/build.js';
import type * as pg from '../../postgres/tree/index.js';

export const TEXT_ARRAY: pg.Type = { kind: 'arrayType', element: make.type('text') };

/** `SELECT * FROM call`. */
export function rowsOfFunction(call: pg.Call): pg.Query {
  return make.select([make.STAR], { from: [{ kind: 'tableFunction', call }] });
}

export function countOfRows(from: pg.TableSource[] | undefined): pg.Query {
  return make.select([make.call('count', make.STAR)], { from });
}

/** The most that a PostgreSQL routine can take. */
export const MOST_ARGUMENTS = 100;
