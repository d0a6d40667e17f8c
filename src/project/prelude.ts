/** What must exist before the first converted statement: extensions, schemas and helpers. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import { printStatements } from '../postgres/print/index.js';
import { printSettings } from '../postgres/print/settings.js';
import type * as pg from '../postgres/tree/index.js';
import { runtimeFor } from '../runtime/index.js';
import type { ConvertedScript } from '../transform/shared/conversion.js';
import type { Item } from './order/dependencies.js';
import { DEFAULT_SCHEMA, schemaKey } from './order/keys.js';
import { MUTE, UNMUTE } from './suppress-notices.js';

const BUILT_IN_SCHEMAS = [DEFAULT_SCHEMA, 'pg_temp', 'pg_catalog'];

/** Creating a schema that exists gives a notice, so each is created once. */
export function withoutRepeatedSchemas(scripts: ConvertedScript[]): ConvertedScript[] {
  const existing = new Set(BUILT_IN_SCHEMAS);
  const once = (node: pg.Statement): pg.Statement => {
    if (node.kind === 'drop' && node.object === 'schema')
      for (const { name } of node.targets) existing.delete(name.name);
    if (node.kind !== 'createSchema') return node;
    if (existing.has(node.name)) return { kind: 'commentOnly', comments: node.comments };
    existing.add(node.name);
    return node;
  };
  return scripts.map((script) => ({ ...script, statements: script.statements.map(once) }));
}

/** The schemas that objects are made in, and that no script creates. */
export function missingSchemas(items: Item[]): string[] {
  const prefix = schemaKey('');
  const named = (keys: string[]): string[] =>
    keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  // The schema that stands for the default one has to be made.
  const builtIn = BUILT_IN_SCHEMAS.filter((name) => !printSettings.schemas.has(name));
  const existing = new Set([...builtIn, ...items.flatMap(({ summary }) => named(summary.provides))]);
  return items.flatMap(({ summary }) => named(summary.needs)).filter((name) => !existing.has(name));
}

/** Empty when nothing is needed. */
export function preludeFor(items: Item[], handWritten: string[], makesSchemas = true): string {
  const { extensions, helpers } = runtimeFor(
    items.map(({ statement }) => statement),
    handWritten,
  );
  const schemas = new Set([
    ...(helpers.length > 0 ? [RUNTIME_SCHEMA] : []),
    ...(makesSchemas ? missingSchemas(items).sort() : []),
  ]);
  const setUp =
    extensions.map((name) => `CREATE EXTENSION IF NOT EXISTS ${name};\n`).join('') +
    printStatements([...schemas].map((name) => ({ kind: 'createSchema', name })));
  if (setUp === '') return '';
  const hasRelations = helpers.some((text) => /^CREATE (?:OR REPLACE VIEW|TABLE) /m.test(text));
  const opening =
    (helpers.length > 0 ? `GRANT USAGE ON SCHEMA ${RUNTIME_SCHEMA} TO PUBLIC;\n` : '') +
    (hasRelations ? `GRANT SELECT ON ALL TABLES IN SCHEMA ${RUNTIME_SCHEMA} TO PUBLIC;\n` : '');
  const sections = [printStatements([MUTE]) + setUp, ...helpers, opening + printStatements([UNMUTE])];
  return sections.join(helpers.length > 0 ? '\n' : '');
}
