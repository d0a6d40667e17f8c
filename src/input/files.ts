/** Finds and reads the files that the user named. */
import { readFile, realpath, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { noSourceFiles, unreadableFile } from '../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import { sourceFromBytes, type Decoded } from './decode.js';
import { causeOf, diagnoseFile } from './problems.js';

/** Marks a folder as plport's own output. */
export const MANIFEST_NAME = 'plport-manifest.json';

const EXTENSIONS =
  'sql,tsql,ddl,proc,prc,udf,fnc,trg,tab,viw,vw,seq,pls,plsql,plb,pks,pkh,pkb,pkg,pck,spc,bdy,tps,tpb,typ';

export interface Sources {
  /** In the order given, a folder's by name. `relativePath` starts at the folder that holds them all. */
  files: { file: SourceFile; relativePath: string }[];
  /** Of every file that was found, usable or not, with links followed. */
  realPaths: Set<string>;
  diagnostics: Diagnostic[];
}

async function readSource(path: string, encoding?: string): Promise<Decoded> {
  try {
    return sourceFromBytes(path, await readFile(path), encoding);
  } catch (error) {
    return { diagnostics: [diagnoseFile(unreadableFile, path, causeOf(error))] };
  }
}

/** Leaves out earlier output that lies inside the folder. */
async function filesUnder(folder: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const found = await glob([`**/*.{${EXTENSIONS}}`, `*/**/${MANIFEST_NAME}`], {
    cwd: folder,
    caseSensitiveMatch: false,
    ignore: ['**/node_modules/**'],
  });
  const outputs = found
    .filter((path) => path.endsWith(`/${MANIFEST_NAME}`))
    .map((path) => path.slice(0, -MANIFEST_NAME.length));
  return found
    .filter((path) => !outputs.some((output) => path.startsWith(output)))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((path) => join(folder, path));
}

function commonFolder(folders: string[]): string {
  const [first = [], ...others] = folders.map((folder) => resolve(folder).split(sep));
  const differsAt = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return (differsAt < 0 ? first : first.slice(0, differsAt)).join(sep) + sep;
}

/** A file that cannot be used costs only itself. One that is named twice, or is in `taken`, is read once. */
export async function readSources(
  paths: string[],
  encoding?: string,
  taken = new Set<string>(),
): Promise<Sources> {
  const realPaths = new Set(taken);
  const diagnostics: Diagnostic[] = [];
  const files: SourceFile[] = [];
  const roots: string[] = [];
  for (const path of paths) {
    const status = await stat(path).catch(() => undefined);
    const members = status?.isDirectory() ? await filesUnder(path) : [path];
    if (members.length === 0) diagnostics.push(diagnoseFile(noSourceFiles, path));
    else if (status) roots.push(status.isDirectory() ? path : dirname(path));
    for (const member of members) {
      const real = await realpath(member).catch(() => resolve(member));
      if (realPaths.has(real)) continue;
      realPaths.add(real);
      const decoded = await readSource(member, encoding);
      diagnostics.push(...decoded.diagnostics);
      if (decoded.file) files.push(decoded.file);
    }
  }
  const root = commonFolder(roots);
  return {
    files: files.map((file) => ({ file, relativePath: relative(root, file.path) })),
    realPaths,
    diagnostics,
  };
}
