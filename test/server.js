// For tests that need a real PostgreSQL: PLPORT_TEST_DATABASE is the URL of a superuser on a throw-away one.
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { test } from 'vitest';
import { printedBy } from './database.js';

export const SERVER_URL = process.env.PLPORT_TEST_DATABASE;

const AS_TEXT = { getTypeParser: () => (text) => text };

/** Like `test`, but skipped where there is no server. */
export function serverTest(name, body) {
  if (SERVER_URL) test(name, body);
  else test.skip(`${name} (PLPORT_TEST_DATABASE is not set)`, body);
}

/** Gives `use` a connection, and closes it afterwards. */
export async function withClient(url, use) {
  const client = new pg.Client({ connectionString: url, types: AS_TEXT });
  await client.connect();
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

export async function newDatabase(options = '') {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await withClient(SERVER_URL, (admin) => admin.query(`CREATE DATABASE ${name} ${options}`));
  return { name, url: Object.assign(new URL(SERVER_URL), { pathname: name }).href };
}

/** Runs a script, and gives what `psql -At` would print. */
export function printedOn(client, script) {
  return printedBy(script, async (text, onNotice) => {
    client.removeAllListeners('notice').on('notice', onNotice);
    return [await client.query({ text, rowMode: 'array' })].flat().flatMap((result) => result.rows);
  });
}

/** Does that in a new database. */
export async function runOnServer(script) {
  const { name, url } = await newDatabase();
  try {
    return await withClient(url, (client) => printedOn(client, script));
  } finally {
    await withClient(SERVER_URL, (admin) => admin.query(`DROP DATABASE ${name} WITH (FORCE)`));
  }
}
