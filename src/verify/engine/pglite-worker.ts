/** The thread that PGlite runs in. It has no timers of its own, so only ending the thread stops a statement. */
import { messages, PGlite, protocol, type Extension } from '@electric-sql/pglite';
import { parentPort, workerData } from 'node:worker_threads';
import { columnsOf, type Reply, type Request } from './engine.js';

/** One that PGlite lacks is left out, and its `CREATE EXTENSION` then says so. */
async function bundledExtensions(names: string[]): Promise<Record<string, Extension>> {
  const extensions: Record<string, Extension> = {};
  for (const name of names.map((each) => each.replace(/\W/g, '_'))) {
    const path = name === 'pgtap' ? '@electric-sql/pglite-pgtap' : `@electric-sql/pglite/contrib/${name}`;
    const bundle = (await import(path).catch(() => ({}))) as typeof extensions;
    if (bundle[name]) extensions[name] = bundle[name];
  }
  return extensions;
}

const database = await PGlite.create({
  extensions: await bundledExtensions(workerData as string[]),
  // Notices are kept until their statement ends, which that of a loop may never do.
  startParams: [...PGlite.defaultStartParams, '-c', 'client_min_messages=error', '-c', 'track_functions=all'],
});

async function exchange(bytes: Uint8Array): Promise<messages.BackendMessage[]> {
  const { messages: answer } = await database.execProtocol(bytes, { throwOnError: false, syncToFs: false });
  // After a crash PGlite answers everything with silence.
  if (!answer.some(({ name }) => name === 'readyForQuery')) throw new Error('PGlite crashed');
  return answer;
}

async function answer({ sql, wantsRows, describe }: Request): Promise<Reply> {
  const { serialize } = protocol;
  const received = await exchange(serialize.query(sql));
  const error = received.find((message) => message instanceof messages.DatabaseError);
  if (error) return { rows: [], error: { ...error, code: error.code ?? '', message: error.message } };
  if (describe === undefined) {
    const rows = wantsRows ? received.filter((message) => message instanceof messages.DataRowMessage) : [];
    return { rows: rows.map(({ fields }) => fields) };
  }
  const described = await exchange(
    Buffer.concat([serialize.describe({ type: 'P', name: describe }), serialize.sync()]),
  );
  const description = described.find((message) => message instanceof messages.RowDescriptionMessage);
  return { rows: [], columns: description && columnsOf(description.fields) };
}

// A rejection is left unhandled on purpose: it ends the thread, and reaches its owner as an error.
parentPort?.on(
  'message',
  (request: Request) => void answer(request).then((reply) => parentPort?.postMessage(reply)),
);
parentPort?.postMessage({ rows: [] } satisfies Reply);
