// Times converted code beside PL/pgSQL written for the same job, on the server of PLPORT_TEST_DATABASE.
//   node bench/converted.js [NAME...]
// Each workload is NAME.DIALECT.sql and NAME.postgres.sql. Both define work(result), whose results must agree.
import { readdirSync, readFileSync } from 'node:fs';
import pg from 'pg';
import { parse } from 'pg-connection-string';
import { translate } from '../dist/index.js';

const FOLDER = new URL('workloads/', import.meta.url);
const RUNS = 5;

const read = (name) => readFileSync(new URL(name, FOLDER), 'utf8');

const SERVER = process.env.PLPORT_TEST_DATABASE;
const DATABASE = `plport_bench_${process.pid}`;

async function connected(database) {
  const client = new pg.Client({ ...parse(SERVER), ...(database && { database }) });
  await client.connect();
  return client;
}

/** In a database of its own, since a workload may commit. */
async function timed(sql) {
  const server = await connected();
  await server.query(`CREATE DATABASE ${DATABASE}`);
  const client = await connected(DATABASE);
  try {
    await client.query(`SET statement_timeout = 0; ${sql}; ANALYZE`);
    const start = performance.now();
    const { rows } = await client.query({ text: 'CALL work(NULL)', rowMode: 'array' });
    return { milliseconds: performance.now() - start, result: Number(rows[0][0]) };
  } finally {
    await client.end();
    await server.query(`DROP DATABASE ${DATABASE}`);
    await server.end();
  }
}
const wanted = process.argv.slice(2);
for (const file of readdirSync(FOLDER)) {
  const [name, from] = file.split('.');
  if (from === 'postgres' || (wanted.length > 0 && !wanted.includes(name))) continue;
  const { sql } = await translate(read(file), { from });
  let [converted, written] = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    const [own, twin] = [await timed(sql), await timed(read(`${name}.postgres.sql`))];
    if (own.result !== twin.result) throw new Error(`${name}: ${own.result} is not ${twin.result}`);
    converted = Math.min(converted, own.milliseconds);
    written = Math.min(written, twin.milliseconds);
  }
  console.log(
    `${name}: ${Math.round(converted)} ms against ${Math.round(written)} ms, ${(converted / written).toFixed(2)} times`,
  );
}
