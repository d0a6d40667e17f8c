// `sslmode` means what libpq documents. The server is a mock that has no encryption, and notes what it is asked first.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { convert, verify } from '../dist/index.js';
import { sslAttempts } from '../src/verify/engine/ssl.ts';
import { useWorkspace } from './workspace.js';

const { path, save } = useWorkspace();
const SSL_REQUEST = 80877103;

test.each([
  ['', ['encrypted', 'plain']],
  ['?sslmode=disable', ['plain']],
  ['?sslmode=require', ['encrypted']],
])('with "%s" the attempts are %j', async (query, expected) => {
  const attempts = [];
  const server = createServer((socket) =>
    socket.once('data', (data) => {
      const isEncrypted = data.readInt32BE(4) === SSL_REQUEST;
      attempts.push(isEncrypted ? 'encrypted' : 'plain');
      socket.end(isEncrypted ? 'N' : '');
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  save('db.sql', 'CREATE TABLE boats (id int)');
  await convert([path('db.sql')], { from: 'tsql', out: path('pg') });
  await expect(
    verify(path('pg'), { database: `postgresql://u@127.0.0.1:${server.address().port}/d${query}` }),
  ).rejects.toThrow();
  server.close();
  expect(attempts).toEqual(expected);
});

test('require checks no certificate, verify-ca its authority, and verify-full its host too', () => {
  save('root.crt', 'authority');
  const first = (query) => sslAttempts(`postgresql://host/d?${query}`).attempts[0];
  const root = `sslrootcert=${encodeURIComponent(path('root.crt'))}`;
  expect(first('sslmode=require').rejectUnauthorized).toBe(false);
  expect(first(`sslmode=verify-ca&${root}`)).toMatchObject({
    ca: 'authority',
    rejectUnauthorized: true,
    checkServerIdentity: expect.any(Function),
  });
  expect(first(`sslmode=verify-full&${root}`)).not.toHaveProperty('checkServerIdentity');
  expect(() => first('sslmode=maybe')).toThrow('sslmode must be');
});
