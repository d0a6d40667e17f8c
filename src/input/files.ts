/** Reads the files that the user named. */
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import {
  guessedEncoding,
  noSourceFiles,
  tooLarge,
  unreadableFile,
} from '../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import { archiveFinding, archiveIn } from './archives.js';
import { sourceFromBytes, type Decoded } from './decode.js';
import { commonFolder, exclusionOf, isInside, membersOf, realPathOf } from './paths.js';
import { causeOf, diagnoseFile } from './problems.js';

/** A file, and what it converts to, must each fit in one string. */
const MOST_FILE_BYTES = 300 * 2 ** 20;

export interface Search {
  encoding?: string;
  /** Globs for files and folders to leave out. */
  exclude?: string[];
}

/** Reads each file once, under whichever name it is asked for. A file that cannot be used costs only itself. */
export class Reader {
  readonly diagnostics: Diagnostic[] = [];
  private readonly guesses = new Set<string>();
  /** Every file that was found, usable or not, by its path with links followed. */
  readonly found = new Map<string, SourceFile | undefined>();
  /** The folder or the glob in which a file was found. Nothing but their names orders the files of one. */
  readonly searches = new Map<SourceFile, string>();
  /** The folders that were named, and those of the files that were. */
  private readonly roots: string[] = [];
  private isExcluded: (path: string, root?: string) => boolean = () => false;

  constructor(private readonly search: Search) {}

  /** The files that are not yet read, in the order given, and a folder's by name. */
  async readAll(paths: string[], areInputs = true): Promise<SourceFile[]> {
    if (this.search.exclude?.length) this.isExcluded = await exclusionOf(this.search.exclude);
    const files: SourceFile[] = [];
    for (const path of paths) {
      const { root, members } = await membersOf(path);
      if (members.length === 0) this.diagnostics.push(archiveIn(path) ?? diagnoseFile(noSourceFiles, path));
      else if (root !== undefined && areInputs) this.roots.push(root);
      for (const member of members) {
        const real = realPathOf(member);
        const file =
          this.found.has(real) || this.isExcluded(member, root) ? undefined : this.read(member, real);
        if (file) files.push(file);
        if (file && member !== path) this.searches.set(file, path);
      }
    }
    return files;
  }

  /** All the files of a folder, whatever is excluded. They are not read again as input. */
  async readFolder(folder: string): Promise<SourceFile[]> {
    return (await membersOf(folder)).members.flatMap((member) => this.read(member) ?? []);
  }

  /** A script may include a file of the input's folders or of the working one. It cannot have any other read. */
  readIncluded(path: string): SourceFile | undefined {
    const real = realPathOf(path);
    if (this.found.has(real)) return this.found.get(real);
    const isNear = ['.', ...this.roots].some((root) => isInside(realPathOf(root), real));
    return isNear && !this.isExcluded(path) ? this.read(path) : undefined;
  }

  /** The paths of these files from the folder that holds all the input. */
  relativePaths(files: SourceFile[]): string[] {
    const root = commonFolder([...this.roots, ...files.map(({ path }) => dirname(path))]);
    return files.map(({ path }) => relative(root, path));
  }

  private read(path: string, real = realPathOf(path)): SourceFile | undefined {
    const { file, diagnostics } = readSource(path, this.search.encoding);
    this.found.set(real, file);
    // The user is asked about a code page once, and not for each of its files.
    const isRepeated = ({ code, message }: Diagnostic): boolean =>
      code === guessedEncoding.code && this.guesses.size === this.guesses.add(message).size;
    this.diagnostics.push(...diagnostics.filter((each) => !isRepeated(each)));
    return file;
  }
}

export function readSource(path: string, encoding?: string): Decoded {
  try {
    const { size } = statSync(path);
    const archive = archiveFinding(path);
    if (archive) return { diagnostics: [archive] };
    if (size > MOST_FILE_BYTES)
      return { diagnostics: [diagnoseFile(tooLarge, path, 'the file', `${MOST_FILE_BYTES / 2 ** 20} MB`)] };
    return sourceFromBytes(path, readFileSync(path), encoding);
  } catch (error) {
    return { diagnostics: [diagnoseFile(unreadableFile, path, causeOf(error))] };
  }
}
