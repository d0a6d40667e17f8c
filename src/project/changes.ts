/** What must change in an output folder for it to hold a conversion, such that nothing of the user's is lost. */
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { editKept, editOrphaned, editOutdated } from '../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isInside, MANIFEST_NAME, realPathOf } from '../input/paths.js';
import { causeOf, diagnoseFile, PlportError } from '../input/problems.js';
import { includedBy, splitScript } from '../postgres/read/script.js';
import { RUNTIME_NAME, TEST_SUPPORT_NAME, TESTS_FOLDER } from './layout.js';
import { checksum, emptyManifest, manifestText, parseManifest, type Manifest } from './manifest.js';
import type { Edits } from './pipeline.js';
import type { Plan } from './plan.js';

interface Content {
  bytes: Buffer;
  checksum: string;
}

function contentOf(text: string | Uint8Array): Content {
  const bytes =
    typeof text === 'string' ? Buffer.from(text) : Buffer.from(text.buffer, text.byteOffset, text.length);
  return { bytes, checksum: checksum(bytes) };
}

export interface Changes {
  /** Each file to write, by its path in the folder. The manifest is last, if it changes. */
  writes: Map<string, Content>;
  removals: string[];
  /** The new conversions of edited files, which wait to be merged. */
  unmerged: string[];
  /** The manifest that was found. */
  previous: Manifest;
  /** About the files that were edited by hand. */
  diagnostics: Diagnostic[];
}

/** After the name of an edited file, for its new conversion. */
const OFFERED = '.new';

/** Nothing for what does not exist, and an empty text for what is not a plain file. */
function checksumOnDisk(path: string): string | undefined {
  const status = existsSync(dirname(path)) ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
  return status && (status.isFile() ? checksum(readFileSync(path)) : '');
}

async function previousManifest(folder: string, force: boolean): Promise<Manifest> {
  const path = join(folder, MANIFEST_NAME);
  const text = await readFile(path, 'utf8').catch(() => undefined);
  const manifest = text === undefined ? emptyManifest() : parseManifest(text);
  if (manifest ?? force) return manifest ?? emptyManifest();
  throw new PlportError(
    `${path}: damaged, or written by a newer plport: choose another --out, or add --force`,
  );
}

/** The texts of the scripts that were edited by hand, and of those of the user's own that they include. */
export async function editsIn(folder: string): Promise<Edits> {
  const { files } = await previousManifest(folder, true);
  const names = new Set([...files.keys()].filter((name) => name.endsWith('.sql') && name !== RUNTIME_NAME));
  const edits: Edits = { production: [], tests: [] };
  for (const name of names) {
    const path = join(folder, name);
    const bytes = isInside(folder, path) ? await readFile(path).catch(() => undefined) : undefined;
    if (!bytes || checksum(bytes) === files.get(name)) continue;
    if (name !== TEST_SUPPORT_NAME)
      edits[name.startsWith(`${TESTS_FOLDER}/`) ? 'tests' : 'production'].push(bytes.toString());
    for (const target of splitScript(bytes.toString()).flatMap((each) => includedBy(each) ?? []))
      if (![RUNTIME_NAME, TEST_SUPPORT_NAME].includes(posix.join(posix.dirname(name), target)))
        names.add(posix.join(posix.dirname(name), target));
  }
  return edits;
}

class Comparison {
  readonly writes = new Map<string, Content>();
  readonly diagnostics: Diagnostic[] = [];
  readonly conflicts: string[] = [];
  readonly next = emptyManifest();
  private readonly safeFolders = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly previous: Manifest,
    private readonly inputs: Set<string>,
    private readonly force: boolean,
  ) {}

  /** Whether a link among the folders of this path leads out of the output folder. */
  private leadsOut(path: string): boolean {
    let parent = dirname(path);
    if (this.safeFolders.has(parent)) return false;
    while (!existsSync(parent) && parent !== dirname(parent)) parent = dirname(parent);
    if (existsSync(this.folder) && !isInside(realPathOf(this.folder), realPathOf(parent))) return true;
    this.safeFolders.add(dirname(path));
    return false;
  }

  private isOurs(name: string, found: string): boolean {
    return (
      found !== '' && (found === this.previous.files.get(name) || found === this.previous.pending.get(name))
    );
  }

  place(name: string, content: Content, source?: string): void {
    const path = join(this.folder, name);
    const [found, wanted] = [checksumOnDisk(path), content.checksum];
    if (found !== undefined && this.inputs.has(realPathOf(path)))
      throw new PlportError(`${path}: the output would replace this input: choose another --out`);
    if (this.leadsOut(path))
      throw new PlportError(
        `${path}: a link leads out of the output folder: remove it, or choose another --out`,
      );
    const isFree = found === undefined || found === wanted || this.force || this.isOurs(name, found);
    if (!isFree && this.previous.files.has(name) && !name.endsWith(OFFERED))
      return this.keepEdit(name, content, source);
    if (!isFree)
      this.conflicts.push(
        `${path}: ${this.previous.files.has(name) ? 'edited since plport wrote it' : 'exists, and plport did not write it'}`,
      );
    if (found !== wanted) this.writes.set(name, content);
    this.record(name, wanted, source);
  }

  private record(name: string, written: string | undefined, source: string | undefined): void {
    if (written !== undefined) this.next.files.set(name, written);
    if (source !== undefined) this.next.sources.set(name, source);
  }

  /** Deleting the offered conversion says that it has been merged, and the edit then starts from it. */
  private keepEdit(name: string, content: Content, source: string | undefined): void {
    const { files, sources } = this.previous;
    const [path, offer, wanted] = [join(this.folder, name), name + OFFERED, content.checksum];
    const isMerged = files.get(offer) === wanted && checksumOnDisk(path + OFFERED) === undefined;
    if (isMerged || files.get(name) === wanted) {
      this.diagnostics.push(diagnoseFile(editKept, path, 'its conversion has not changed since'));
      return this.record(name, wanted, source);
    }
    const before = sources.get(name);
    const cause =
      before === undefined
        ? 'its conversion has changed since'
        : before === source
          ? 'its source has not changed since, but its conversion has'
          : 'its source has changed since';
    this.diagnostics.push(diagnoseFile(editOutdated, path, cause, posix.basename(offer)));
    this.record(name, files.get(name), before);
    this.place(offer, content);
  }

  /** The unedited files of earlier runs that this one does not write. */
  stale(): string[] {
    const names = new Set([...this.previous.files.keys(), ...this.previous.pending.keys()]);
    const removals: string[] = [];
    for (const name of names) {
      const path = join(this.folder, name);
      const found =
        this.next.files.has(name) || !isInside(this.folder, path) ? undefined : checksumOnDisk(path);
      if (found === undefined || this.leadsOut(path) || this.inputs.has(realPathOf(path))) continue;
      if (this.isOurs(name, found)) removals.push(name);
      else this.diagnostics.push(diagnoseFile(editOrphaned, path));
    }
    return removals;
  }
}

export async function changesTo(
  folder: string,
  { texts, files, inputs }: Pick<Plan, 'texts' | 'files' | 'inputs'>,
  force: boolean,
): Promise<Changes> {
  try {
    const previous = await previousManifest(folder, force);
    const comparison = new Comparison(folder, previous, inputs, force);
    const sources = new Map(files.map(({ name, sourceChecksum }) => [name, sourceChecksum]));
    for (const [name, text] of texts) comparison.place(name, contentOf(text), sources.get(name));
    const {
      writes,
      diagnostics,
      conflicts: [conflict, ...others],
      next,
    } = comparison;
    if (conflict)
      throw new PlportError(
        `${conflict}${others.length > 0 ? ` (and ${others.length} more)` : ''}: choose another --out, or add --force to replace`,
      );
    const removals = comparison.stale();
    const manifest = contentOf(manifestText(next));
    if (manifest.checksum !== checksumOnDisk(join(folder, MANIFEST_NAME)))
      writes.set(MANIFEST_NAME, manifest);
    const unmerged = [...next.files.keys()].filter((name) => name.endsWith(OFFERED));
    return { writes, removals, unmerged, previous, diagnostics };
  } catch (error) {
    throw error instanceof PlportError
      ? error
      : new PlportError(`${folder}: cannot be read: ${causeOf(error)}`);
  }
}
