/** The SQL that the parts bring along. It ships as it is, as the helpers do. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedFolder } from '../runtime/library.js';

export function sqlFile(name: 'redeploy' | 'before-load' | 'after-load'): string {
  return readFileSync(join(shippedFolder('script'), 'sql', `${name}.sql`), 'utf8');
}
