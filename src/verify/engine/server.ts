/** A scratch database on the user's own server. */
import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';
import { causeOf, PlportError } from '../../input/problems.js';
import { columnsOf, type Engine, type Field, type Reply, type Request, type Session } from './engine.js';
import { sslAttempts } from './ssl.js';

const OLDEST_VERSION = 15;
const CONNECT_SECONDS = 10;
const BACKSTOP_SECONDS = 300;
const NO_ENTRY_FOR_CLIENT = '28000';
const INVALID_PARAMETER = '22023';

// This role has no rights beyond the database that it is used in, so the server itself keeps a script from
// changing roles, settings or other databases, whoever has logged in.
const CONFINED_ROLE = 'pg_database_owner';

// With a bare `/`, `?` or `#` in it, the start of a password would be taken for the port, and be printed as that.
const UNESCAPED_PASSWORD = /^[^/]*\/\/[^/?#@]*:[^/?#@]*[/?#][^=]*@/;

/** The ways to connect, in the order to try them. */
type Attempts = pg.ClientConfig[];

function attemptsOf(url: string): Attempts {
  const connectionTimeoutMillis = (Number(process.env['PGCONNECT_TIMEOUT']) || CONNECT_SECONDS) * 1000;
  try {
    if (/^postgres(ql)?:\/\//i.test(url) && !UNESCAPED_PASSWORD.test(url)) {
      const { url: bare, attempts } = sslAttempts(url);
      const config = {
        fallback_application_name: 'plport',
        connectionTimeoutMillis,
        ...parseIntoClientConfig(bare),
      };
      // A socket is never encrypted.
      const isSocket = (config.host || process.env['PGHOST'])?.startsWith('/');
      return (isSocket ? [false] : attempts).map((ssl) => ({ ...config, ssl }));
    }
  } catch (error) {
    if (error instanceof PlportError) throw error;
    // Only a certificate file is named: any other cause may quote the URL, and so its password.
    if (error instanceof Error && 'path' in error) throw new PlportError(`${error.path}: ${causeOf(error)}`);
  }
  throw new PlportError('--database takes a URL like postgresql://user@host:5432/postgres, percent-encoded');
}

function whyNotConnected(error: unknown): string {
  if (error instanceof pg.DatabaseError) return `refused the login: ${error.message}`;
  if (error instanceof AggregateError) return whyNotConnected(error.errors[0]);
  if (causeOf(error).includes('client password must be')) return 'asks for a password: set PGPASSWORD';
  return `cannot be reached: ${causeOf(error)}`;
}

function serverOf({ host, port }: pg.Client): string {
  return `the server at ${host}:${port}`;
}

async function connect([config, ...others]: Attempts): Promise<pg.Client> {
  const client = new pg.Client(config);
  // A connection that is lost while idle fails its next query.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    await client.end();
    const isAboutEncryption =
      error instanceof pg.DatabaseError
        ? error.code === NO_ENTRY_FOR_CLIENT
        : /ssl|tls|certificate/i.test(causeOf(error));
    if (isAboutEncryption && others.length > 0) return connect(others);
    throw new PlportError(`${serverOf(client)} ${whyNotConnected(error)}`);
  }
}

/** Sends messages of the wire protocol, since `pg` has no call that describes a cursor or drops rows as they come. */
function exchange(
  client: pg.Client,
  submit: (connection: pg.Connection) => void,
  keepsRows = false,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const reply: Reply = { rows: [] };
    const ignore = (): void => undefined;
    const handlers = {
      submit,
      handleRowDescription: ({ fields }: { fields: Field[] }) => (reply.columns = columnsOf(fields)),
      handleDataRow: ({ fields }: { fields: (string | null)[] }) => keepsRows && reply.rows.push(fields),
      handleCommandComplete: ignore,
      handleEmptyQuery: ignore,
      handleCopyData: ignore,
      handleReadyForQuery: () => resolve(reply),
      handleError(error: Error) {
        if (!(error instanceof pg.DatabaseError) || error.severity === 'FATAL') reject(error);
        else resolve({ rows: [], error: { ...error, code: error.code ?? '', message: error.message } });
      },
    };
    client.query(handlers);
  });
}

async function send(client: pg.Client, { sql, wantsRows, describe }: Request): Promise<Reply> {
  const { rows, error } = await exchange(client, (connection) => connection.query(sql), wantsRows);
  if (error || describe === undefined) return { rows, error };
  return exchange(client, (connection) => {
    connection.describe({ type: 'P', name: describe }, false);
    connection.sync();
  });
}

async function createScratch(admin: pg.Client, name: string): Promise<void> {
  const { rows } = await admin.query<{ server_version: string }>('SHOW server_version');
  const version = rows[0]?.server_version ?? '';
  if (parseInt(version) < OLDEST_VERSION)
    throw new PlportError(
      `${serverOf(admin)} is version ${version}: the code needs ${OLDEST_VERSION} or later`,
    );
  const create = `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8'`;
  try {
    await admin.query(create).catch((error: unknown) => {
      // The server's default locale may be for another encoding.
      if (!(error instanceof pg.DatabaseError) || error.code !== INVALID_PARAMETER) throw error;
      return admin.query(`${create} LOCALE 'C'`);
    });
  } catch (error) {
    throw new PlportError(
      `${serverOf(admin)} does not let ${admin.user} create the scratch database that verify needs: ${causeOf(error)}`,
    );
  }
}

/** The connection is made anew each time, since an idle one may be dropped during a long run. */
async function withAdmin(attempts: Attempts, use: (admin: pg.Client) => Promise<unknown>): Promise<void> {
  const admin = await connect(attempts);
  try {
    await use(admin);
  } finally {
    await admin.end();
  }
}

async function prepareScratch(admin: pg.Client, name: string): Promise<void> {
  await admin.query(`GRANT ALL ON DATABASE ${name} TO ${CONFINED_ROLE}`);
  // What is missing is read from English messages. Only a superuser may ask for them.
  await admin.query(`ALTER DATABASE ${name} SET lc_messages = 'C'`).catch(() => undefined);
  // The counts tell which routines a test has run. They too are a superuser's to ask for.
  await admin.query(`ALTER DATABASE ${name} SET track_functions = 'all'`).catch(() => undefined);
}

async function open(attempts: Attempts, options: string): Promise<Session> {
  const database = `plport_verify_${randomBytes(8).toString('hex')}`;
  await withAdmin(attempts, (admin) => createScratch(admin, database));
  const drop = (): Promise<void> =>
    withAdmin(attempts, (admin) => admin.query(`DROP DATABASE IF EXISTS ${database} WITH (FORCE)`)).catch(
      (error: unknown) => {
        throw new PlportError(`the scratch database ${database} is left for you to drop: ${causeOf(error)}`);
      },
    );
  try {
    await withAdmin(attempts, (admin) => prepareScratch(admin, database));
    const client = await connect(attempts.map((config) => ({ ...config, database, options })));
    return { send: (request) => send(client, request), close: () => drop().finally(() => client.end()) };
  } catch (error) {
    await drop();
    throw error;
  }
}

/** What the URL leaves out is taken from the `PG*` variables. */
export function serverEngine(url: string, limitSeconds: number): Engine {
  const attempts = attemptsOf(url);
  const options = [
    attempts[0]?.options ?? process.env['PGOPTIONS'] ?? '',
    // A role that is set at the start is also the one that RESET ROLE goes back to.
    `-c role=${CONFINED_ROLE}`,
    // The limit is kept by plport. This one only ends a loop that is left running when plport is killed.
    `-c statement_timeout=${Math.ceil(limitSeconds) + BACKSTOP_SECONDS}s`,
  ];
  return { isShared: true, open: () => open(attempts, options.join(' ')) };
}
