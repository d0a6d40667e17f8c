/** The statements of a folder as SQL that any client can send, with no command of psql. */
import { unusedName } from '../analyze/scope.js';
import { diagnose, type Diagnostic, type DiagnosticKind } from '../diagnostics/diagnostic.js';
import { PlportError } from '../input/problems.js';
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import { DEPLOY_NAME } from '../project/layout.js';
import { DISPLAY_COMMAND } from '../verify/deploy.js';
import type { Place } from '../verify/findings.js';
import type { Statement } from '../verify/folder.js';

/** A part of a folder, and what a person must see to. */
export interface Script {
  sql: string;
  diagnostics: Diagnostic[];
}

export function diagnoseAt(kind: DiagnosticKind, { statement }: Place, ...details: string[]): Diagnostic {
  const { file, start } = statement;
  return diagnose(kind, { file, start, end: start }, ...details);
}

/** A text in dollar quotes that it does not hold itself. */
export function dollarQuoted(text: string): string {
  const tag = unusedName('plport', (name) => text.includes(`$${name}$`));
  return `$${tag}$${text}$${tag}$`;
}

/** Throws for what only psql can do. */
export function checkIsPlain({ kind, text, includeFault, file, line }: Statement): void {
  const refuse = (cause: string): never => {
    throw new PlportError(`${file.path}:${line}: ${cause}`);
  };
  if (includeFault) refuse(includeFault);
  if (kind === 'copy') refuse('only psql reads the rows of a COPY from a script: write them as INSERT');
  if (kind === 'command' && !DISPLAY_COMMAND.test(text))
    refuse(`only psql runs ${text.split(/\s/)[0] ?? ''}: write it as SQL`);
}

/** Whether the statement prints the result sets that a batch has left as cursors. */
export function fetchesResults({ kind, text }: Statement): boolean {
  return kind === 'gexec' && text.includes(`${RUNTIME_SCHEMA}.result_fetches`);
}

function plainText(statement: Statement): string {
  const { kind, text } = statement;
  if (kind === 'command') return `-- ${text}`;
  if (kind !== 'gexec') return `${text};`;
  // Those rows are for a person at psql. Their cursors must not stay open, and hold their tables.
  if (fetchesResults(statement)) return 'CLOSE ALL;';
  const body = `\nDECLARE\n  statement text;\nBEGIN\n  FOR statement IN ${text} LOOP\n    EXECUTE statement;\n  END LOOP;\nEND;\n`;
  return `DO ${dollarQuoted(body)};`;
}

/** The end of a statement, and the comment on its last line. */
const ENDING = /^\s*(?:;|\\gexec)([^\S\n]*--.*)?\n?/;

/** In order, with their comments, and a heading wherever another file begins. */
export function plainScript(statements: Statement[]): string {
  let heading: string | undefined;
  const pieces = statements.map((statement) => {
    const { file, start, text } = statement;
    if (file.name === DEPLOY_NAME && !file.isEdited) return `${plainText(statement)}\n`;
    const opening = file.name === heading ? '' : `\n-- ${file.name}\n`;
    const [, beside = ''] =
      ENDING.exec(file.text.slice(start + text.length, start + text.length + 1000)) ?? [];
    heading = file.name;
    return `${opening}${statement.above.replace(ENDING, '')}${plainText(statement)}${beside}\n`;
  });
  return pieces.join('');
}

/** The statements with which `deploy.sql` sets the encoding and the search path. */
export function sessionSettings(statements: Statement[]): string {
  return statements
    .filter(
      ({ file, text }) => file.name === DEPLOY_NAME && /^set\s+(?:client_encoding|search_path)\b/i.test(text),
    )
    .map(({ text }) => `${text};\n`)
    .join('');
}
