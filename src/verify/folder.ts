/** Reads an output folder as it now stands, in the order in which psql would run it. */
import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { editedByHand, noSourceMap } from '../diagnostics/catalogue/verify.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { MANIFEST_NAME } from '../input/paths.js';
import { causeOf, diagnoseFile, PlportError } from '../input/problems.js';
import { includedBy, splitScript, type ScriptStatement } from '../postgres/read/script.js';
import {
  DEPLOY_NAME,
  GRANTS_NAME,
  RUNTIME_NAME,
  SOURCE_MAP_NAME,
  TEST_SUPPORT_NAME,
  TESTS_FOLDER,
} from '../project/layout.js';
import { checksum, parseManifest, type Checksums } from '../project/manifest.js';
import {
  fingerprint,
  SOURCE_MAP_VERSION,
  type MappedSource,
  type MappedStatement,
  type Mapping,
  type SourceMap,
} from '../project/source-map.js';

export interface ConvertedFile {
  path: string;
  /** Within the folder, with forward slashes. */
  name: string;
  text: string;
  isEdited: boolean;
  /** `deploy.sql` or the helpers, as plport wrote them. They hold no object of the user's. */
  isSetUp: boolean;
}

export interface Statement extends ScriptStatement {
  file: ConvertedFile;
  /** The text between the statement before it and its own first token. */
  above: string;
  /** Absent for what was written by hand, and for plport's own set-up. */
  origin?: { source: MappedSource; mappings: Mapping[] };
  /** Edited in the folder, or taken from an override: its faults are its own, and not the source's. */
  isByHand: boolean;
  /** Why the file that this command includes is not run. */
  includeFault?: string;
}

/** A file of pgTAP, with what it includes. */
export interface TestScript {
  name: string;
  statements: Statement[];
}

export interface Folder {
  path: string;
  map?: SourceMap;
  statements: Statement[];
  /** Empty unless they are asked for. */
  tests: TestScript[];
  diagnostics: Diagnostic[];
}

async function readText(path: string): Promise<string> {
  if (!(await stat(path)).isFile()) throw new Error('it is not a file');
  const bytes = await readFile(path);
  if (bytes.includes(0)) throw new Error('it is not UTF-8 text');
  return bytes
    .toString('utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}

async function readManifest(folder: string): Promise<Checksums> {
  const status = await stat(folder).catch((error: unknown) => {
    throw new PlportError(`${folder}: ${causeOf(error)}`);
  });
  const path = join(folder, MANIFEST_NAME);
  if (!status.isDirectory() || !(await stat(path).catch(() => undefined)))
    throw new PlportError(`${folder}: not a folder that plport convert wrote: it has no ${MANIFEST_NAME}`);
  const checksums = parseManifest(await readRequired(path))?.files;
  if (!checksums) throw new PlportError(`${path}: damaged, or written by a newer plport: convert again`);
  return checksums;
}

function readRequired(path: string): Promise<string> {
  return readText(path).catch((error: unknown) => {
    throw new PlportError(`${path}: cannot be read: ${causeOf(error)}`);
  });
}

/** The map, or why there is none. Its checksum vouches for its form. */
async function readMap(folder: string, checksums: Checksums): Promise<SourceMap | string> {
  if (!checksums.has(SOURCE_MAP_NAME)) return 'was not written by the plport that made this folder';
  const text = await readText(join(folder, SOURCE_MAP_NAME)).catch(() => undefined);
  if (text === undefined) return 'cannot be read';
  if (checksum(text) !== checksums.get(SOURCE_MAP_NAME)) return 'was changed since plport wrote it';
  const map = JSON.parse(text) as SourceMap;
  return map.version === SOURCE_MAP_VERSION ? map : 'was written by a newer plport';
}

function statementsOf(file: ConvertedFile, map: SourceMap | undefined): Statement[] {
  const unclaimed = new Map<string, MappedStatement[]>();
  for (const entry of map?.files[file.name]?.toReversed() ?? []) {
    const alike = unclaimed.get(entry[0]);
    if (alike) alike.push(entry);
    else unclaimed.set(entry[0], [entry]);
  }
  // Only the first statement of an override is mapped.
  let isInOverride = false;
  return splitScript(file.text).map((statement, place, all) => {
    const previous = all[place - 1];
    const above = file.text.slice(previous && previous.start + previous.text.length, statement.start);
    const [, index = -1, ...mappings] = unclaimed.get(fingerprint(statement.text))?.pop() ?? [];
    const source = map?.sources[index];
    if (source) isInOverride = source.overridden?.includes(mappings[0]?.[1] ?? 0) ?? false;
    const isByHand = isInOverride || (!source && file.isEdited);
    return { ...statement, file, above, isByHand, origin: source && { source, mappings } };
  });
}

export async function readFolder(path: string, withTests = false): Promise<Folder> {
  const checksums = await readManifest(path);
  const found = await readMap(path, checksums);
  const map = typeof found === 'string' ? undefined : found;
  const folder: Folder = { path, map, statements: [], tests: [], diagnostics: [] };
  let { statements } = folder;
  if (typeof found === 'string')
    folder.diagnostics.push(diagnoseFile(noSourceMap, join(path, SOURCE_MAP_NAME), found));

  const follow = async (filePath: string, text: string, including: string[]): Promise<void> => {
    const name = relative(path, filePath).split(sep).join('/');
    const isEdited = checksum(text) !== checksums.get(name);
    const isSetUp = !isEdited && [DEPLOY_NAME, RUNTIME_NAME, GRANTS_NAME, TEST_SUPPORT_NAME].includes(name);
    const file = { path: filePath, name, text, isEdited, isSetUp };
    if (file.isEdited) folder.diagnostics.push(diagnoseFile(editedByHand, filePath));
    for (const statement of statementsOf(file, map)) {
      const target = includedBy(statement);
      if (target === undefined) statements.push(statement);
      else await include(statement, target, [...including, name]);
    }
  };

  const include = async (command: Statement, target: string, including: string[]): Promise<void> => {
    const name = relative(path, resolve(dirname(command.file.path), target));
    const refuse = (cause: string): undefined =>
      void statements.push({ ...command, includeFault: `${target} cannot be included: ${cause}` });
    if (including.includes(name.split(sep).join('/'))) return refuse('it includes itself');
    const text = await readText(join(path, name)).catch((error: unknown) => refuse(causeOf(error)));
    if (text !== undefined) await follow(join(path, name), text, including);
  };

  const deploy = join(path, DEPLOY_NAME);
  await follow(deploy, await readRequired(deploy), []);
  const names = withTests ? await readdir(join(path, TESTS_FOLDER)).catch(() => []) : [];
  for (const name of names.filter((each) => /\.(?:sql|pg)$/i.test(each)).sort()) {
    const test = join(path, TESTS_FOLDER, name);
    folder.tests.push({ name, statements: (statements = []) });
    await follow(test, await readRequired(test), []);
  }
  return folder;
}
