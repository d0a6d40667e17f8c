/** The part that deploys the code again, over a database that is in use. */
import { notRedeployed } from '../diagnostics/catalogue/script.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { stringLiteral } from '../postgres/print/literals.js';
import { identifier } from '../postgres/print/names.js';
import { definitionsIn } from '../verify/definitions.js';
import { withoutSchema } from '../verify/findings.js';
import type { Folder, Statement } from '../verify/folder.js';
import { finalCode, type CodeObject } from './final-code.js';
import { diagnoseAt, dollarQuoted, plainScript, sessionSettings, type Script } from './plain-sql.js';
import { sqlFile } from './sql-files.js';

/** What conversion adds to the name of a trigger for each of its events, sections and tested columns. */
const TRIGGER_PARTS = '(_(insert|update|delete|(before|after|instead_of)_(row|statement)))?(_of_.+|_done)?';

/** A pattern for the names of all that the source's trigger may become, or may have become before. */
function familyOf({ name, statement: { origin } }: CodeObject): string | undefined {
  const line = origin?.mappings[0]?.[1];
  const own = origin?.source.defines.find((each) => each.kind === 'trigger' && each.line === line);
  const stem = own && withoutSchema(own.name);
  return stem && name.startsWith(stem) ? `^${stem.replace(/\W/g, '\\$&')}${TRIGGER_PARTS}$` : undefined;
}

/** Tells whether a failure to make the object for the first time is one that `deploy.sql` may have had too. */
function originOf({ isByHand, origin }: Statement): 'edited' | 'converted' | 'doubtful' {
  if (isByHand || !origin) return 'edited';
  const isWithin = (line: number): boolean =>
    origin.mappings.some(([, first, , last]) => first <= line && line <= last);
  return origin.source.unknownColumns.some(isWithin) ? 'doubtful' : 'converted';
}

function wanting(object: CodeObject): string {
  const { kind, schema, name, statement, isDisabled } = object;
  const names = [kind, schema, name].map(stringLiteral).join(', ');
  if (kind === 'table') return `CALL pg_temp.want(${names});\n`;
  const replacing = statement.text.replace(
    /^create\s+(?=function|procedure|view|trigger)/i,
    'CREATE OR REPLACE ',
  );
  const disabling = isDisabled ? `;\nALTER TABLE ${schema} DISABLE TRIGGER ${identifier(name)}` : '';
  const family = kind === 'trigger' ? familyOf(object) : undefined;
  const definition = dollarQuoted(`\n${replacing}${disabling}\n`);
  return `\nCALL pg_temp.want(${names}, '${originOf(statement)}', ${definition}${family ? `, ${stringLiteral(family)}` : ''});\n`;
}

/** The code that only a `DO` block makes. A trigger that fills a column goes with its table. */
function guardedCode(statements: Statement[], objects: CodeObject[]): Diagnostic[] {
  const plain = new Set(objects.map(({ name }) => name));
  return definitionsIn(statements)
    .filter(
      ({ kind, isConditional }) =>
        isConditional && ['function', 'procedure', 'view', 'trigger'].includes(kind),
    )
    .filter(
      ({ name, isTemporary, statement }) =>
        !isTemporary && !statement.file.isSetUp && !plain.has(withoutSchema(name)) && !name.endsWith('_fill'),
    )
    .map((each) => diagnoseAt(notRedeployed, each, `${each.kind} ${each.name}`));
}

export function code({ statements }: Folder): Script {
  const { setUp, objects, additions } = finalCode(statements);
  const sql = `-- The part code: makes the helpers, routines, views and triggers as they now stand, and changes no table's rows.
-- It is one transaction, and can be run any number of times.

BEGIN;
${sessionSettings(statements).replaceAll(/^SET /gim, 'SET LOCAL ')}SET LOCAL client_min_messages = warning;
${plainScript(setUp)}
${sqlFile('redeploy')}
${objects.map(wanting).join('')}
CALL pg_temp.redeploy();

${additions.map(({ text }) => `CALL pg_temp.apply(${dollarQuoted(text)});\n`).join('')}
COMMIT;
`;
  return { sql, diagnostics: guardedCode(statements, objects) };
}
