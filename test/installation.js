// A converted database on the real server, owned by a role that is no superuser, and used as an application would.
import { execFileSync } from 'node:child_process';
import { afterEach, expect } from 'vitest';
import { newDatabase, printedOn, SERVER_URL, withClient } from './server.js';
import { useWorkspace } from './workspace.js';

export const DENIED = expect.stringMatching(/^ERROR: (?:permission denied|must be owner)/);

/** Roles belong to the whole server, and test files run side by side: the names of a file's roles start with `prefix`. */
export function useInstallation(prefix) {
  const workspace = useWorkspace();
  const { plport, save, read } = workspace;
  const owner = `${prefix}_owner`;
  const databases = [];

  afterEach(async () => {
    if (databases.length === 0) return;
    await withClient(SERVER_URL, async (admin) => {
      for (const { name } of databases.splice(0)) await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
      const { rows } = await admin.query('SELECT rolname FROM pg_roles WHERE starts_with(rolname, $1)', [
        `${prefix}_`,
      ]);
      await admin.query(`DROP ROLE ${rows.map(({ rolname }) => rolname).join()}`);
    });
  });

  async function emptyDatabase(options = '') {
    if (databases.length === 0)
      await withClient(SERVER_URL, (admin) =>
        admin.query(`CREATE ROLE ${owner} CREATEROLE; CREATE ROLE ${prefix}_stranger`),
      );
    const { name, url } = await newDatabase(`OWNER ${owner} ${options}`);
    /** Runs a script in a new session, and gives what it prints. */
    const as = async (role, script) =>
      (
        await withClient(url, (client) =>
          printedOn(client, `SET SESSION AUTHORIZATION ${prefix}_${role};\n${script};`),
        )
      ).trimEnd();
    const client = (program, words, input) =>
      execFileSync(program, ['--dbname', url, ...words], { input, encoding: 'utf8', stdio: 'pipe' });
    const database = {
      name,
      as,
      run: (script) => as('owner', script),
      dump: (...words) => client('pg_dump', words),
      /** Throws at the first error. */
      psql: (script) =>
        client(
          'psql',
          ['-XqAt', '-v', 'ON_ERROR_STOP=1', '-c', `SET SESSION AUTHORIZATION ${owner}`, '-f', '-'],
          script,
        ),
    };
    databases.push(database);
    return database;
  }

  /** Converts into the folder pg, and gives the diagnostics as printed. */
  function convert(from, source, options = '') {
    save('db/source.sql', source);
    const { stderr } = plport(`convert db --out pg --from ${from} ${options}`.trim());
    expect(stderr).not.toMatch(/: error |^plport:/m);
    return stderr;
  }

  function part(name) {
    const { status, stderr } = plport(`script pg --part ${name} -o ${name}.sql`);
    expect(status, stderr).toBeLessThan(2);
    return read(`${name}.sql`);
  }

  async function install(from, source, options) {
    const diagnostics = convert(from, source, options);
    const database = await emptyDatabase();
    expect(await database.run(part('all'))).not.toContain('ERROR');
    return { ...database, diagnostics };
  }

  return { ...workspace, emptyDatabase, convert, part, install };
}
