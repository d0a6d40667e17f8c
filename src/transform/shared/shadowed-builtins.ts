/** A routine of the user's that is named like a built-in would take the calls that fit its parameters better. */
import { Catalog } from '../../analyze/link/catalog.js';
import { citextHasFunction } from '../../diagnostics/catalogue/shared-differences.js';
import { isBuiltinFunction, SYNTAX_FUNCTIONS } from '../../postgres/builtin-names.js';
import type * as pg from '../../postgres/tree/index.js';
import { rewrite } from '../../syntax/walk.js';
import { report, type Context } from './context.js';
import { memoize } from './memoize.js';

/** The functions that citext defines beside the user's, with the number of texts that they take. */
const OF_CITEXT: Record<string, number | undefined> = {
  max: 1,
  min: 1,
  regexp_match: 2,
  regexp_matches: 2,
  regexp_replace: 3,
  regexp_split_to_array: 2,
  regexp_split_to_table: 2,
  replace: 3,
  strpos: 2,
  translate: 3,
};

const shadowed = memoize(
  (catalog: Catalog) =>
    new Set(
      catalog
        .all(['function', 'procedure', 'subprogram'])
        .filter(({ schema, name }) => !schema && isBuiltinFunction(name) && !SYNTAX_FUNCTIONS.includes(name))
        .map(({ name }) => name),
    ),
);

function warnOfCitextNamesake(node: pg.CreateRoutine, context: Context): void {
  const isCitext = ({ type }: pg.Parameter): boolean => type.kind === 'builtinType' && type.name === 'citext';
  if (OF_CITEXT[node.name.name] === node.parameters.length && node.parameters.every(isCitext))
    report(context, citextHasFunction, node, node.name.name);
}

/** Names `pg_catalog` in the calls of such built-ins. */
export function withBuiltinsQualified<Root>(root: Root, context: Context): Root {
  const names = shadowed(context.project.catalog);
  if (names.size === 0) return root;
  const usesCitext = context.project.dialect.values.comparesCitext !== undefined;
  const qualify = (node: pg.Expression | pg.CreateRoutine): pg.Call | undefined => {
    if (node.kind === 'createRoutine' && node.name.schema === 'public') warnOfCitextNamesake(node, context);
    if (node.kind !== 'call' || !node.builtin || node.name.schema || !names.has(node.name.name))
      return undefined;
    if (usesCitext && (OF_CITEXT[node.name.name] ?? node.name.name === 'split_part')) return undefined;
    return rewrite({ ...node, name: { schema: 'pg_catalog', name: node.name.name } }, qualify);
  };
  return rewrite(root, qualify);
}
