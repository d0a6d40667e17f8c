/** A dynamic `DROP CONSTRAINT` of a default, whose name the script has looked up. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { allOfKind, perBody } from '../lookups.js';

const dropsConstraints = perBody((body) =>
  allOfKind(body, 'literal').some(({ value }) => /drop\s+constraint/i.test(value)),
);

/** A constraint whose name is known only at run time may be a default, which PostgreSQL drops in another way. */
export function droppingDefaults(text: pg.Expression, body: tsql.Statement[]): pg.Expression {
  return text.kind !== 'string' && dropsConstraints(body) ? make.helper('dropping_defaults', text) : text;
}
