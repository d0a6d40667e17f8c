/** The user's own PostgreSQL, in the place of converted objects. */
import { stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { overridden, unusedOverride } from '../diagnostics/catalogue/project.js';
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic.js';
import { lastLineOf, positionOf, userSpan, type Span } from '../diagnostics/span.js';
import { Reader } from '../input/files.js';
import { diagnoseFile, PlportError } from '../input/problems.js';
import * as make from '../postgres/build.js';
import { printObjectName } from '../postgres/print/index.js';
import { printSettings } from '../postgres/print/settings.js';
import type * as pg from '../postgres/tree/index.js';
import { OR_ERROR } from '../transform/shared/control/hand-back.js';
import type { ConvertedScript } from '../transform/shared/conversion.js';
import { definedNames } from './defined-names.js';
import { DEFAULT_SCHEMA } from './order/keys.js';

export interface Override {
  path: string;
  name: pg.ObjectName;
  text: string;
}

const OVERRIDE_VERSION = 1;
const VERSION_LINE = /^-- plport override (\d+)/;

/** Each file is named after the converted object: `NAME.sql` or `SCHEMA.NAME.sql`. */
export async function readOverrides(folder: string | undefined, reader: Reader): Promise<Override[]> {
  if (folder === undefined) return [];
  const status = await stat(folder).catch(() => undefined);
  if (!status?.isDirectory()) throw new PlportError(`${folder}: no such folder of overrides`);
  const byKey = new Map<string, Override>();
  for (const { path, text } of await reader.readFolder(folder)) {
    if (Number(VERSION_LINE.exec(text)?.[1] ?? OVERRIDE_VERSION) > OVERRIDE_VERSION)
      throw new PlportError(`${path}: written for a newer plport`);
    const name = dotted(basename(path, extname(path)));
    const other = byKey.get(keyOf(name));
    if (other) throw new PlportError(`${path}: ${other.path} overrides the same object`);
    byKey.set(keyOf(name), { path, name, text: text.trim() });
  }
  return [...byKey.values()];
}

function dotted(text: string): pg.ObjectName {
  const [name = '', schema] = text.toLowerCase().split('.').reverse();
  return { schema: schema === 'dbo' ? undefined : schema, name };
}

/** An override may give the schema as the source or as the configuration has it. */
function keyOf({ schema = DEFAULT_SCHEMA, name }: pg.ObjectName): string {
  return `${printSettings.schemas.get(schema) ?? schema}.${name}`;
}

function nameDefinedBy(statement: pg.Statement): pg.ObjectName | undefined {
  switch (statement.kind) {
    case 'createRoutine':
    case 'createView':
    case 'createTable':
    case 'createSequence':
    case 'createCompositeType':
    case 'createDomain':
      return statement.name;
    default:
      return undefined;
  }
}

/** What orders an override: it provides its name, and needs what it names outside the body of a routine. */
function standIns({ name, text }: Override): pg.Statement[] {
  const bound = /\blanguage\s+'?plpgsql\b/i.test(text) ? text.replace(/(\$\w*\$)[^]*?\1/g, '') : text;
  const words = new Set(bound.replace(/--.*|"/g, '').match(/[\p{L}_][\p{L}\d_$.]*/gu));
  const query = make.select([], {
    from: [...words]
      .map(dotted)
      .filter((each) => keyOf(each) !== keyOf(name))
      .map((each) => make.table(each)),
  });
  const parameters = Array.from({ length: MOST_PARAMETERS }, () => ({
    name: '',
    type: make.type('text'),
    default: make.NULL,
  }));
  return [
    { kind: 'createView', name, query },
    { kind: 'createRoutine', routine: 'function', name, parameters, body: make.block([]) },
  ];
}

const MOST_PARAMETERS = 100;

function linesOf(span: Span): [first: number, last: number] {
  const own = userSpan(span);
  return [positionOf(own).line, lastLineOf(own)];
}

function applyTo(
  script: ConvertedScript,
  overrides: Map<string, Override>,
  used: Set<Override>,
): ConvertedScript {
  // What could not be converted has no name in the output, and a trigger has several, so they are found by their lines.
  const byLine = new Map(
    definedNames(script.file).flatMap(({ kind, name, line }) => {
      const override = kind.startsWith('package') ? undefined : overrides.get(keyOf(dotted(name)));
      return override ? [[line, override]] : [];
    }),
  );
  const replaced = new Map<Override, Span[]>();
  const statements = script.statements.flatMap((statement): pg.Statement[] => {
    const [name, { span }] = [nameDefinedBy(statement), statement];
    const override =
      span &&
      ((name && overrides.get(keyOf(name))) ?? (byLine.size > 0 ? byLine.get(linesOf(span)[0]) : undefined));
    if (!override || !span || statement.kind === 'drop') return [statement];
    const earlier = replaced.get(override) ?? [];
    replaced.set(override, [...earlier, span]);
    used.add(override);
    // The overloads of a routine, and the parts of a trigger, are all replaced by the one text.
    const isRepeat =
      earlier.some((each) => each.start === span.start) ||
      (earlier.length > 0 && !byLine.has(linesOf(span)[0]));
    const comments = { leading: [`-- From the override ${basename(override.path)}.`] };
    const text = /;\s*(--.*)?$/.test(override.text) ? override.text : `${override.text}\n;`;
    const keys = statement.kind === 'createTable' ? [statement] : [];
    return isRepeat
      ? []
      : [{ kind: 'verbatim', text, standsFor: [...standIns(override), ...keys], comments, span }];
  });
  const ranges = [...replaced.values()].flat().map(linesOf);
  const notes = Array.from(replaced, ([{ name, path }, [span]]) =>
    diagnose(overridden, span as Span, printObjectName(name), basename(path)),
  );
  const kept = script.diagnostics.filter(
    ({ line }) => !ranges.some(([first, last]) => first <= line && line <= last),
  );
  return {
    ...script,
    statements,
    diagnostics: [...kept, ...notes].sort((left, right) => left.line - right.line),
  };
}

export function withOverrides(
  scripts: ConvertedScript[],
  overrides: Override[],
): { scripts: ConvertedScript[]; unused: Diagnostic[] } {
  if (overrides.length === 0) return { scripts, unused: [] };
  const [byKey, used] = [new Map(overrides.map((each) => [keyOf(each.name), each])), new Set<Override>()];
  return {
    scripts: scripts.map((script) => applyTo(script, byKey, used)),
    unused: overrides
      .filter((each) => !used.has(each))
      .map(({ path, name }) => diagnoseFile(unusedOverride, path, printObjectName(name))),
  };
}

/** The routines whose hand-written definitions lack the form that hands an error back, so that no caller may use it. */
export function handWrittenRoutines(overrides: Override[], edits: string[]): Set<string> {
  const edited = new Set(
    edits.flatMap((text) => definedNames({ path: '', text })).map(({ name }) => dotted(name).name),
  );
  const names = [
    ...overrides.map(({ name }) => name.name),
    ...[...edited].filter((name) => !edited.has(name + OR_ERROR)),
  ];
  return new Set(names.map((name) => name.replaceAll('_', '')));
}
