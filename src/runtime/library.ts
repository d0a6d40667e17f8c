/** The helper files, each of which defines `plport.NAME`. They ship as they are, beside the built code. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

let pathsByName: Map<string, string> | undefined;

/** A folder of `src/` in the installed package. */
export function shippedFolder(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('plport/package.json')), 'src', name);
}

function listHelpers(): Map<string, string> {
  const folder = shippedFolder('runtime');
  const paths = new Map<string, string>();
  for (const group of readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    for (const file of readdirSync(join(folder, group.name))) {
      if (file.endsWith('.sql')) paths.set(file.slice(0, -'.sql'.length), join(folder, group.name, file));
    }
  }
  return paths;
}

export function helperText(name: string): string | undefined {
  const path = (pathsByName ??= listHelpers()).get(name);
  return path && `${readFileSync(path, 'utf8').trim()}\n`;
}
