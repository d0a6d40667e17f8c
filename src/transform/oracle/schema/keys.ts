import type { Relation } from '../../../analyze/link/catalog.js';
import type * as source from '../../../syntax/index.js';

/** The columns of each primary key, unique constraint and unique index. */
export function uniqueKeys({ keys }: Relation): source.Identifier[][] {
  return [
    ...keys.constraints.flatMap(({ rule }) =>
      rule.kind === 'primaryKey' || rule.kind === 'unique' ? [rule.columns] : [],
    ),
    ...keys.indexes
      .filter(({ unique }) => unique)
      .map((index) => index.keys.flatMap(({ value }) => (value.kind === 'name' ? value.parts : []))),
  ];
}
