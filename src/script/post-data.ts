/** The part after the rows. */
import { sequenceNotSet } from '../diagnostics/catalogue/script.js';
import { stringLiteral } from '../postgres/print/literals.js';
import { dottedName, tokenize } from '../postgres/read/tokens.js';
import { definitionsIn, qualifiedName } from '../verify/definitions.js';
import type { Folder } from '../verify/folder.js';
import { diagnoseAt, sessionSettings, type Script } from './plain-sql.js';
import { sequenceUses } from './sequence-uses.js';
import { sqlFile } from './sql-files.js';

const STEPS = {
  sequences: 'Row versions go on from the highest that was copied.',
  columns: 'Columns that a trigger computes are filled.',
  indexes: 'Indexes.',
  constraints: 'Foreign keys, and the checks that read other rows.',
  triggers: 'Triggers.',
  views: 'Materialized views are refreshed.',
};
const AS_DEFAULT = /\bdefault\s+\(*nextval\('([^']+)'/gi;

export function postData({ statements }: Folder): Script {
  const definitions = definitionsIn(statements);
  const uses = sequenceUses(definitions);
  const defaults = statements.flatMap(({ text }) =>
    Array.from(text.matchAll(AS_DEFAULT), ([, name = '']) => name),
  );
  const placed = new Set(
    [...uses.map(({ sequence }) => sequence), ...defaults].map((name) =>
      qualifiedName(...dottedName(tokenize(name), 0)),
    ),
  );
  const loose = new Map(
    definitions
      .filter(
        ({ kind, name, statement }) => kind === 'sequence' && !statement.file.isSetUp && !placed.has(name),
      )
      .map((each) => [each.name, each]),
  );
  const advancing = uses.map(
    (use) =>
      `CALL pg_temp.advance_sequence(${[use.sequence, use.table, use.column].map(stringLiteral).join(', ')});\n`,
  );
  const steps = Object.entries(STEPS).map(
    ([step, comment]) => `-- ${comment}\nCALL pg_temp.run_step('${step}');\n`,
  );
  const sql = `-- The part post-data: puts back what the part pre-data has put off, which the table plport.post_data lists.
-- If rows break a key, mend them and run it again.

${sessionSettings(statements)}
${sqlFile('after-load')}
-- Identities and sequences are set past the rows.
CALL pg_temp.advance_column_sequences();
${advancing.join('')}
${steps.join('')}
DO $$
BEGIN
  IF NOT EXISTS (SELECT FROM plport.post_data) THEN
    DROP TABLE plport.post_data;
  END IF;
END;
$$;
`;
  return {
    sql,
    diagnostics: Array.from(loose.values(), (each) => diagnoseAt(sequenceNotSet, each, each.name)),
  };
}
