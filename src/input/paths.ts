/** Finds the files that the user's paths, folders and globs stand for. */
import { realpathSync, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Marks a folder as plport's own output. */
export const MANIFEST_NAME = 'plport-manifest.json';

const EXTENSIONS =
  'sql,tsql,ddl,proc,prc,udf,fnc,trg,tab,viw,vw,seq,pls,plsql,plb,pks,pkh,pkb,pkg,pck,spc,bdy,tps,tpb,typ';

/** The size of the files that the paths stand for. One that cannot be read is reported when it is. */
export async function bytesAt(paths: string[]): Promise<number> {
  const members = (await Promise.all(paths.map(membersOf))).flatMap((found) => found.members);
  return members.reduce((sum, member) => sum + sizeOf(member), 0);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

/** A pattern with no slash matches a name at any depth. Any other starts at the working folder or at the searched one. */
export async function exclusionOf(patterns: string[]): Promise<(path: string, root?: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const globs = patterns
    .map((pattern) => withSlashes(pattern).replace(/^\.\/|\/$/g, ''))
    .map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`));
  const matches = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nocase: true },
  );
  return (path, root = '.') => [root, '.'].some((start) => matches(withSlashes(relative(start, path))));
}

/** The shell of Windows passes a glob on as it is. */
export async function membersOf(path: string): Promise<{ root?: string; members: string[] }> {
  const status = await stat(path).catch(() => undefined);
  if (status?.isDirectory()) return { root: path, members: await filesUnder(path, `**/*.{${EXTENSIONS}}`) };
  const parts = withSlashes(path).split('/');
  const first = status ? -1 : parts.findIndex((part) => /[*?[{]/.test(part));
  if (first < 0) return { root: status && dirname(path), members: [path] };
  const root = first === 0 ? '.' : `${parts.slice(0, first).join('/')}/`;
  return { root, members: await filesUnder(root, parts.slice(first).join('/')) };
}

/** Leaves out earlier output that lies inside the folder, and what an SSDT project has built. */
async function filesUnder(folder: string, pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const options = {
    cwd: folder,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  };
  const [found, marks] = await Promise.all([
    glob(pattern, options),
    glob([`*/**/${MANIFEST_NAME}`, '**/*.sqlproj'], options),
  ]);
  const generated = marks.flatMap((mark) => {
    const holder = mark.slice(0, mark.lastIndexOf('/') + 1);
    return mark.endsWith(MANIFEST_NAME) ? [holder] : [`${holder}bin/`, `${holder}obj/`];
  });
  return found
    .filter((path) => !generated.some((start) => path.startsWith(start)))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((path) => join(folder, path));
}

export function commonFolder(folders: string[]): string {
  const [first = [], ...others] = [...new Set(folders)].map((folder) => resolve(folder).split(sep));
  const differsAt = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return (differsAt < 0 ? first : first.slice(0, differsAt)).join(sep) + sep;
}
