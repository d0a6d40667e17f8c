/** Runs the statements of a folder as psql would, going on after an error. */
import { actionsOf, readPlpgsql } from '../postgres/read/plpgsql.js';
import { countLineBreaks } from '../postgres/read/script.js';
import { is, tokenize } from '../postgres/read/tokens.js';
import type { Database } from './database.js';
import { bodyOf } from './definitions.js';
import type { Reply, ServerError } from './engine/engine.js';
import { offsetOfCharacter, rejected, unchecked, type Finding, type Problem } from './findings.js';
import type { Statement } from './folder.js';

const NO_PRIVILEGE = '42501';
const NOT_CONVERTED = 'P0004';
const SAVEPOINT = 'SAVEPOINT plport_statement';

/** These only change what psql shows, or whether it stops. */
export const DISPLAY_COMMAND = /^\\(q?echo|warn|pset|timing|encoding|[atx]|set\s+[A-Z_]+)(\s|$)/;
const CHANGES_ROLE =
  /(^|[;']|\b(begin|then|else|loop)\s)\s*set\s+((local|session)\s+)*(role|authorization)\b/i;

const NEEDS_SERVER_RIGHTS = unchecked('it needs rights outside the scratch database, so it was not run');

/** A `dblink` connection could reach the server's other databases. */
const REVOKE_DBLINK = `DO $$ DECLARE routine regprocedure; BEGIN
  FOR routine IN SELECT oid FROM pg_proc WHERE probin = '$libdir/dblink' LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION %s FROM PUBLIC', routine);
  END LOOP; END $$`;

/** The line that an error points at, counted from the statement's first. */
function lineWithin(text: string, { position, where = '' }: ServerError): number {
  if (position !== undefined) return countLineBreaks(text, 0, offsetOfCharacter(text, position));
  const [, line] = /inline_code_block"? (?:near )?line (\d+).*$/.exec(where) ?? [];
  const body = line === undefined ? undefined : bodyOf(tokenize(text));
  return body ? countLineBreaks(text, 0, body.start) + Number(line) - 1 : 0;
}

/** The statements of a `DO` block that were not converted, reached or not. */
function notConvertedIn(statement: Statement): Finding[] {
  const { text } = statement;
  const body = /^do\b/i.test(text) && text.includes('assert_failure') ? bodyOf(tokenize(text)) : undefined;
  const outline = body && readPlpgsql(body.text);
  if (!body || !outline) return [];
  return actionsOf(outline.block).flatMap((action) => {
    if (action.kind !== 'notConverted') return [];
    const line = statement.line + countLineBreaks(text, 0, body.start + action.start);
    return { statement, line, problem: { kind: 'notConverted', reason: action.reason } };
  });
}

export class Deployment {
  private isInTransaction = false;

  constructor(
    private readonly database: Database,
    private readonly isShared: boolean,
  ) {}

  /** Within a transaction an error costs only its own statement, as under psql's `ON_ERROR_ROLLBACK`. */
  async execute(sql: string, wantsRows = false): Promise<Reply> {
    const words = tokenize(sql, 3);
    const ends = is(words[0], 'commit', 'end', 'rollback', 'abort') && !words.some((word) => is(word, 'to'));
    const isGuarded = this.isInTransaction && !ends;
    if (isGuarded) await this.database.run(SAVEPOINT);
    const reply = await this.database.send({ sql, wantsRows });
    // A savepoint of the script's own lies within the guard, and would be released with it.
    const keepsGuard = is(words[0], 'savepoint', 'release', 'rollback');
    if (isGuarded && reply.error) await this.database.run(`ROLLBACK TO ${SAVEPOINT}; RELEASE ${SAVEPOINT}`);
    else if (isGuarded && !keepsGuard) await this.database.run(`RELEASE ${SAVEPOINT}`);
    if (ends) this.isInTransaction = !reply.error && /\band\s+chain\b/i.test(sql);
    else if (!reply.error && is(words[0], 'begin', 'start')) this.isInTransaction = true;
    return reply;
  }

  private async errorOf({ kind, text }: Statement): Promise<ServerError | undefined> {
    if (this.isShared && /^create\s+extension\b/i.test(text)) {
      await this.database.run('SET ROLE NONE');
      const { error } = await this.execute(text);
      await this.database.run(`${REVOKE_DBLINK}; RESET ROLE`);
      return error;
    }
    const { rows, error } = await this.execute(text, kind === 'gexec');
    let first = error;
    for (const value of rows.flat()) {
      const failure = value === null ? undefined : (await this.execute(value)).error;
      first ??= failure && { ...failure, position: undefined };
    }
    return first;
  }

  private problemOf({ text }: Statement, error: ServerError): Problem {
    if (this.isShared && error.code === NO_PRIVILEGE) return NEEDS_SERVER_RIGHTS;
    if (!this.isShared && /^extension .* is not available/.test(error.message) && /^create/i.test(text))
      return unchecked(`${error.message} in the embedded PostgreSQL`);
    if (error.code === NOT_CONVERTED && /^not converted: /i.test(error.message))
      return { kind: 'notConverted', reason: error.message.replace(/^.*?: /, '') };
    return { kind: 'rejected', error };
  }

  refuses({ text }: Statement): boolean {
    return this.isShared && CHANGES_ROLE.test(text);
  }

  async load(statement: Statement): Promise<Finding[]> {
    const { kind, text, line, includeFault } = statement;
    const only = (problem: Problem): Finding[] => [{ statement, line, problem }];
    if (includeFault !== undefined) return only(rejected(includeFault));
    if (kind === 'command')
      return DISPLAY_COMMAND.test(text)
        ? []
        : only(unchecked(`the psql command ${text.split(/\s/)[0]} is not run`));
    if (kind === 'copy') return only(unchecked('rows that stand in the script are not copied'));
    if (this.refuses(statement)) return only(NEEDS_SERVER_RIGHTS);

    const error = await this.errorOf(statement);
    const findings = notConvertedIn(statement);
    if (error && !(error.code === NOT_CONVERTED && findings.length > 0))
      findings.push({
        statement,
        line: line + lineWithin(text, error),
        problem: this.problemOf(statement, error),
      });
    return findings;
  }
}

export async function deploy(
  database: Database,
  statements: Statement[],
  isShared: boolean,
  onProgress: (done: number) => void,
): Promise<Finding[]> {
  const deployment = new Deployment(database, isShared);
  const findings: Finding[] = [];
  for (const [index, statement] of statements.entries()) {
    onProgress(index);
    const found = await database.task(
      `statement ${index}`,
      () => deployment.load(statement),
      (reason): Finding[] => [{ statement, line: statement.line, problem: { kind: 'interrupted', reason } }],
    );
    findings.push(...found);
  }
  // As at the end of psql's session: what is not committed is lost, and so are the script's settings.
  await database.run('ROLLBACK; CLOSE ALL; RESET ALL; RESET ROLE');
  return findings;
}
