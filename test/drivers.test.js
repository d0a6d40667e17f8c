// Runs the code that the report gives for each driver, against a server. Expected values are model-labelled.
import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, connect } from 'node:net';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { DRIVERS } from '../src/report/drivers/index.ts';
import { usageOf } from '../src/report/drivers/usage.ts';
import { newDatabase, SERVER_URL, withClient } from './server.js';
import { useWorkspace } from './workspace.js';

const { plport, save, path } = useWorkspace();
const JDBC_JAR = '/usr/share/java/postgresql.jar';
const PYTHON = '/usr/bin/python3';
const succeeds = (command, ...words) => spawnSync(command, words).status === 0;

/** The same calls in each language. Each prints one line. */
const EXPECTED = [
  '1 7', // an output and the return code
  '2 Bo "B", b\\s', // a table-valued parameter, and two result sets
  'Ann@example.com', // rows, found in another case
  '50001', // T-SQL's own error
  '7.5', // a collection, and a function's value
  '3 rest', // a cursor and an output
  '-20007', // Oracle's own error
];

/** Deploys both schemas, and gives the database with a driver's code for all their routines. */
async function prepared(title) {
  const driver = DRIVERS.find((each) => each.title === title);
  const { name, url } = await newDatabase();
  const pieces = [driver.shared];
  for (const from of ['tsql', 'oracle']) {
    save(`${from}.sql`, readFileSync(`test/drivers/${from}.sql`));
    await withClient(url, (client) => client.query(plport(`translate ${from}.sql`).stdout));
    for (const object of JSON.parse(plport(`report ${from}.sql --format json`).stdout).objects)
      if (object.call)
        pieces.push(driver.code(usageOf(object.name, object.call.after, object.call.signature)));
  }
  return { name, url, code: pieces.join('\n\n') };
}

async function expectCalls(command, ...words) {
  const { stdout } = await promisify(execFile)(command, words);
  expect(stdout.trim().split('\n')).toEqual(EXPECTED);
}

const caller = (name) => readFileSync(`test/drivers/${name}`, 'utf8');

test.skipIf(!SERVER_URL)('node-postgres', async () => {
  const { url, code } = await prepared('node-postgres');
  save('main.cjs', `${code}\n${caller('calls.js.txt')}`);
  await expectCalls(process.execPath, path('main.cjs'), createRequire(import.meta.url).resolve('pg'), url);
});

test.skipIf(!SERVER_URL || !succeeds(PYTHON, '-c', 'import psycopg'))('psycopg', async () => {
  const { url, code } = await prepared('psycopg');
  save('main.py', `${code}\n\n${caller('calls.py.txt')}`);
  await expectCalls(PYTHON, path('main.py'), url);
});

test.skipIf(!SERVER_URL || !existsSync(JDBC_JAR) || !succeeds('javac', '-version'))('JDBC', async () => {
  const { name, url, code } = await prepared('JDBC');
  const imports = ['java.math', 'java.sql', 'java.time', 'java.util', 'org.postgresql.util'].map(
    (each) => `import ${each}.*;`,
  );
  save('Main.java', `${imports.join('\n')}\npublic class Main {\n${code}\n${caller('calls.java.txt')}}\n`);
  // JDBC speaks only TCP, and the test server may have only a socket.
  const { searchParams, hostname, port, username, password } = new URL(url);
  const [folder, serverPort] = [searchParams.get('host'), Number(port || 5432)];
  const relay = createServer((client) => {
    const server = folder ? connect(`${folder}/.s.PGSQL.${serverPort}`) : connect(serverPort, hostname);
    client
      .on('error', () => server.destroy())
      .pipe(server.on('error', () => client.destroy()))
      .pipe(client);
  });
  await new Promise((resolve) => relay.listen(0, '127.0.0.1', resolve));
  try {
    const address = `jdbc:postgresql://127.0.0.1:${relay.address().port}/${name}?user=${username}&password=${password}`;
    await expectCalls('java', '-cp', JDBC_JAR, path('Main.java'), address);
  } finally {
    relay.close();
  }
});
