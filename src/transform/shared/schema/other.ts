/** Statements that are known by their first words. */
import { leftOut, noCounterpart, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { tellsCasesApart } from '../collations.js';
import { fail, report, type Context } from '../context.js';
import { relationName, targetName } from '../names.js';
import { convertRoleStatement } from '../rights/permissions.js';
import { ROLE_ADVICE } from '../rights/roles.js';
import { omitted } from '../statements.js';

/** By any one of its first two words: harmless (no advice), left out with a warning, or an error. */
const TREATMENTS: [words: string, advice?: string, isError?: boolean][] = [
  [
    'database checkpoint statistics analyze purge reconfigure tablespace index view procedure function package trigger type',
  ],
  ['user login role authorization audit noaudit', ROLE_ADVICE],
  [
    'session system transaction constraints constraint',
    "Use PostgreSQL's SET, if the setting is still needed.",
  ],
  ['link', 'Create a foreign server with postgres_fdw or oracle_fdw, and import the tables that are used.'],
  ['directory', 'Read and write files with COPY, or in the application.'],
  ['context', 'A context is a group of settings, which needs no definition. Any code may set them.'],
  ['dbcc', 'Use the matching PostgreSQL command: setval, REINDEX or VACUUM.'],
  ['fulltext', 'Use text search: a tsvector column with a GIN index.'],
  ['partition', 'Use declarative partitioning.'],
  ['xml', 'PostgreSQL does not validate XML against a schema; validate it in the application.'],
  ['bulk', "Load the file with psql's \\copy.", true],
  ['backup restore', 'Use pg_dump and pg_restore.', true],
  [
    'queue service contract message route dialog conversation send receive',
    'Use a queue table with SKIP LOCKED, and LISTEN and NOTIFY.',
    true,
  ],
  ['assembly aggregate java', 'Rewrite the code in PL/pgSQL or another procedural language.', true],
  ['wrapped', 'Convert the source that was wrapped.', true],
  ['security', 'Use row-level security: CREATE POLICY.', true],
];

/** The forms of an otherwise harmless statement that do change results. */
function adviceOnEffect({ keywords, rest }: source.OtherStatement, { project }: Context): string | undefined {
  const after = (word: string): string =>
    rest.find((_, index) => rest[index - 1]?.toLowerCase() === word)?.toLowerCase() ?? '';
  if (keywords === 'alter index' && rest.some((word) => word.toLowerCase() === 'disable'))
    return 'The index stays in use. If it is unique, and must let duplicates in, drop it and create it again later.';
  if (!keywords.endsWith('database')) return undefined;
  if (after('recursive_triggers') === 'on')
    return 'A converted trigger does not fire for its own writes. Remove its test of plport.is_reentered.';
  if (tellsCasesApart(after('collate')) && !project.options.caseSensitive)
    return 'Its collation tells cases apart; convert with --case-sensitive.';
  return undefined;
}

export function convertOther(node: source.OtherStatement, context: Context): pg.PlStatement[] {
  const ofRoles = convertRoleStatement(node, context);
  if (ofRoles) return ofRoles;
  const keywords = node.keywords.split(' ');
  const [name = '', change, , to] = node.rest.slice(node.rest[1] === '.' ? 2 : 0);
  if (node.keywords === 'alter index' && change === 'rename' && to) {
    if (context.project.history.isKeyRenamed(name, to)) {
      report(context, leftOut, node, 'renaming this index, which is renamed with its key,');
      return omitted(node);
    }
    const schema =
      node.rest[1] === '.' && context.project.dialect.traits.indexesBelongToSchemas
        ? node.rest[0]
        : undefined;
    return [
      {
        kind: 'rename',
        object: 'index',
        target: { name: relationName({ schema, name }) },
        to: targetName(to),
      },
    ];
  }
  if (keywords[1] === 'database' && name === 'link') keywords.splice(1, 1, 'database', 'link');
  const telling = keywords.includes('link') ? ['link'] : node.rest.includes('unused') ? ['purge'] : keywords;
  const treatment = telling.flatMap((word) =>
    TREATMENTS.filter(([words]) => words.split(' ').includes(word)),
  )[0];
  const [, usual, isError] = treatment ?? ['', 'Write this statement in PostgreSQL.', true];
  const advice = usual ?? adviceOnEffect(node, context);
  const what = keywords.join(' ').toUpperCase();
  if (isError) fail(noCounterpart, node, what, advice ?? '');
  report(context, advice ? notCarriedOver : leftOut, node, what, advice ?? '');
  return omitted(node);
}
