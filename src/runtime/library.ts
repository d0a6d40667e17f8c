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

const headings = new Map<string, { parameters: string; result: string }[]>();

/** Those of a helper that is a function, one for each overload. */
function headingsOf(name: string): { parameters: string; result: string }[] {
  const found =
    headings.get(name) ??
    Array.from(
      (helperText(name) ?? '').matchAll(/^CREATE OR REPLACE FUNCTION [\w.]+\(([^]*?)\)\s+RETURNS (.*)/gm),
      ([, parameters = '', result = '']) => ({ parameters, result }),
    );
  headings.set(name, found);
  return found;
}

/** The built-in type that all of a helper's overloads give, if it has a name of one word. */
export function helperResultType(name: string): string | undefined {
  const [result, other] = new Set(headingsOf(name).map((heading) => heading.result));
  return !other && /^(?!any)\w+$/.test(result ?? '') ? result : undefined;
}

/** Whether the type of an argument has a say in what a call of the helper means. */
export function helperTakesAnyType(name: string): boolean {
  const [only, other] = headingsOf(name);
  return !only || other !== undefined || / any/.test(only.parameters);
}
