/** `sslmode` as libpq reads it. The driver takes every mode but `disable` for `verify-full`, and has none by default. */
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { PlportError } from '../../input/problems.js';

const SETTINGS = ['sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'ssl'];

/** The URL without its settings for encryption, and the ways of connecting that they allow, in the order to try them. */
export function sslAttempts(url: string): { url: string; attempts: (ConnectionOptions | false)[] } {
  const [address = '', query = ''] = url.split(/\?(.*)/);
  const pairs = query
    .split('&')
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/));
  const given = (name: string): string | undefined => {
    const value = pairs.findLast(([key]) => key === name)?.[1];
    return value === undefined ? process.env[`PG${name.toUpperCase()}`] : decodeURIComponent(value);
  };
  const file = (name: string, usual: string): string | undefined => {
    const folder =
      process.platform === 'win32'
        ? join(process.env['APPDATA'] ?? '', 'postgresql')
        : join(homedir(), '.postgresql');
    const path = given(name) ?? join(folder, usual);
    return given(name) !== undefined || existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  };
  const trustsSystem = given('sslrootcert') === 'system';
  const mode =
    given('sslmode') ?? (trustsSystem ? 'verify-full' : given('ssl') === 'true' ? 'require' : 'prefer');
  const rest = pairs
    .filter(([key = '']) => !SETTINGS.includes(key))
    .map(([key, value]) => `${key}=${value ?? ''}`);
  const bare = `${address}?${rest.join('&')}`;
  if (mode === 'disable') return { url: bare, attempts: [false] };
  const ca = trustsSystem ? undefined : file('sslrootcert', 'root.crt');
  if (mode === 'verify-ca' && !ca)
    throw new PlportError(
      'sslmode=verify-ca needs the certificate of an authority: name it with sslrootcert',
    );
  const encrypted: ConnectionOptions = {
    ca,
    cert: file('sslcert', 'postgresql.crt'),
    key: file('sslkey', 'postgresql.key'),
    // With a root certificate at hand, every mode checks the server's against it. Only one checks the host's name.
    rejectUnauthorized: ca !== undefined || mode === 'verify-full',
    ...(mode === 'verify-full' ? {} : { checkServerIdentity: () => undefined }),
  };
  if (mode === 'allow') return { url: bare, attempts: [false, encrypted] };
  if (mode === 'prefer') return { url: bare, attempts: [encrypted, false] };
  if (['require', 'verify-ca', 'verify-full', 'no-verify'].includes(mode))
    return { url: bare, attempts: [encrypted] };
  throw new PlportError('sslmode must be disable, allow, prefer, require, verify-ca or verify-full');
}
