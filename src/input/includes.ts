/** Follows the includes of scripts, so that each file is converted once, in the place where it is first run. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { includeCycle, includedAgain } from '../diagnostics/catalogue/project.js';
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic.js';
import { positionOf, type SourceFile } from '../diagnostics/span.js';
import type { Dialect } from '../syntax/common.js';
import { detectDialects } from './dialect.js';
import { expandSqlPlus } from './oracle/sqlplus.js';
import { expandSqlcmd } from './tsql/sqlcmd.js';
import { initialState, type Include } from './variables.js';

export interface Program {
  /** Those that were given, and then those that only an include names. */
  files: Map<SourceFile, ProgramFile>;
  /** The stretches of the files in running order: a file is cut at each include that was followed. */
  parts: { file: SourceFile; lastLine: number }[];
  /** Those whose place another script gives. */
  included: Set<SourceFile>;
  diagnostics: Diagnostic[];
}

interface ProgramFile {
  dialect: Dialect;
  /** The file with its variables filled in. */
  expanded: SourceFile;
}

interface IncludeRules {
  define: Record<string, string>;
  /** The file at this path, which has been found to exist; nothing if it may not be used. */
  read?: (path: string) => SourceFile | undefined;
}

const EXPANDERS = { tsql: expandSqlcmd, oracle: expandSqlPlus };

/** Scripts written on Windows spell a path in any case. */
function existing(folder: string, written: string): string | undefined {
  let path = folder;
  for (const part of written.split(/[\\/]/)) {
    if (part === '' || part === '.' || part === '..' || existsSync(join(path, part))) path = join(path, part);
    else {
      const names = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(path) : [];
      const found = names.find((name) => name.toLowerCase() === part.toLowerCase());
      if (!found) return undefined;
      path = join(path, found);
    }
  }
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}

function follow(
  roots: SourceFile[],
  dialects: Map<SourceFile, Dialect>,
  { define, read }: IncludeRules,
): Program {
  const program = {
    files: new Map<SourceFile, ProgramFile>(),
    parts: [] as Program['parts'],
    diagnostics: [] as Diagnostic[],
    included: new Set<SourceFile>(),
  };
  const state = initialState(define);
  const inlined = new Set<SourceFile>();
  const run = (file: SourceFile, dialect: Dialect, running: SourceFile[]): void => {
    program.files.set(file, { dialect, expanded: file });
    const targetOf = ({ path: written, span }: Include): SourceFile | undefined => {
      // The tools look in the working folder, which is most often that of the first script.
      const path =
        read &&
        [file, ...running]
          .map((each) => dirname(each.path))
          .concat('.')
          .reduce<string | undefined>((found, folder) => found ?? existing(folder, written), undefined);
      const target = path === undefined ? undefined : read?.(path);
      if (!target || (target !== file && !running.includes(target))) return target;
      return void program.diagnostics.push(diagnose(includeCycle, span, written));
    };
    const { text, diagnostics } = EXPANDERS[dialect](file, state, {
      follow(include) {
        const target = targetOf(include);
        if (!target) return;
        if (program.files.has(target) && program.included.has(target))
          program.diagnostics.push(diagnose(includedAgain, include.span, include.path));
        program.included.add(target);
        if (program.files.has(target)) return;
        program.parts.push({ file, lastLine: positionOf(include.span).line });
        run(target, dialect, [...running, file]);
      },
      textOf(include) {
        const target = targetOf(include);
        if (target) inlined.add(target);
        if (target) program.included.add(target);
        return target?.text;
      },
    });
    program.files.set(file, { dialect, expanded: text === file.text ? file : { ...file, text } });
    program.parts.push({ file, lastLine: Infinity });
    program.diagnostics.push(...diagnostics);
  };
  for (const file of roots) {
    // Each script that is not included has a run of the client to itself.
    state.hasExited = false;
    if (!program.files.has(file) && !inlined.has(file)) run(file, dialects.get(file) ?? 'tsql', []);
  }
  return program;
}

export function programOf(files: SourceFile[], from: Dialect | undefined, rules: IncludeRules): Program {
  const detected = from ? [] : detectDialects(files);
  const dialects = new Map(files.map((file, index) => [file, from ?? detected[index] ?? 'tsql']));
  const trial = follow(files, dialects, rules);
  if (trial.included.size === 0) return trial;
  // A file that another includes waits for that, though it may have been given before it.
  return follow([...files.filter((file) => !trial.included.has(file)), ...files], dialects, rules);
}
