/** The options of one run, and the configuration under them. */
import { checkEncoding } from '../input/decode.js';
import { DIALECTS } from '../input/dialect.js';
import { PlportError } from '../input/problems.js';
import { DEFAULT_LINE_WIDTH, type PrintSettings } from '../postgres/print/settings.js';
import type { Dialect } from '../syntax/common.js';
import { EMULATIONS, type TransformOptions } from '../transform/shared/conversion.js';
import type { Config } from './config.js';
import { DEFAULT_SCHEMA } from './order/keys.js';

export interface Options {
  /** The dialect of the input. Detected when absent. */
  from?: Dialect;
  /** Files and folders that are read for their definitions, and not converted. */
  schema?: string[];
  /** Converts T-SQL text to `varchar`, which compares by case, instead of `citext`. */
  caseSensitive?: boolean;
  /** Leaves out the emulation of trailing blanks, silent truncation, small ranges, overflow marks and `datetime` rounding. */
  plain?: boolean;
  /** The encoding of input that has no byte-order mark. Detected when absent. */
  encoding?: string;
  /** The values of sqlcmd and SQL*Plus variables. */
  define?: Record<string, string>;
  /** Globs for files and folders to leave out. */
  exclude?: string[];
  /** A folder of PostgreSQL files, each of which replaces the object that it is named after. */
  overrides?: string;
  /** The oldest major version of PostgreSQL that the output must run on. */
  target?: number;
  lineWidth?: number;
  /** Whose rights routines have. By default the owner's if the input grants anything, and else the caller's. */
  rights?: 'owner' | 'caller';
  /** The path of a `plport.config.json`. The other options win over it. */
  config?: string;
}

/** Plain data, which a worker can be given. */
export type Settings = Omit<Config, '$schema' | 'version'>;

export const OLDEST_TARGET = 15;
export const RIGHTS = ['owner', 'caller'] as const;
export const LEAST_LINE_WIDTH = 40;

export function checkTarget(target: number | undefined): void {
  if (target !== undefined && !(target >= OLDEST_TARGET))
    throw new PlportError(`the target must be a version of PostgreSQL from ${OLDEST_TARGET} on`);
}

async function withFamilies(codes: string[]): Promise<string[]> {
  const { CATALOGUE } = await import('../diagnostics/catalogue/index.js');
  return CATALOGUE.flatMap(({ code, family = code }) =>
    codes.includes(code) || codes.includes(family) ? code : [],
  );
}

export async function settingsOf(options: Options & { out?: string }): Promise<Settings> {
  const config = options.config === undefined ? {} : (await import('./config.js')).readConfig(options.config);
  const { from, schema, caseSensitive, plain, encoding, overrides, target, lineWidth, rights, out } = options;
  const given = Object.entries({
    from,
    schema,
    caseSensitive,
    plain,
    encoding,
    overrides,
    target,
    lineWidth,
    rights,
    out,
  }).filter(([, value]) => value !== undefined);
  const settings: Settings = {
    ...config,
    ...Object.fromEntries(given),
    define: { ...config.define, ...options.define },
    silence: config.silence && (await withFamilies(config.silence)),
    exclude: [...(config.exclude ?? []), ...(options.exclude ?? [])],
  };
  if (from !== undefined && !DIALECTS.includes(from))
    throw new PlportError(`unknown dialect "${from}": use tsql or oracle`);
  checkTarget(target);
  if (rights !== undefined && !RIGHTS.includes(rights))
    throw new PlportError('the rights must be owner or caller');
  if (lineWidth !== undefined && !(lineWidth >= LEAST_LINE_WIDTH))
    throw new PlportError(`the line width must be a number from ${LEAST_LINE_WIDTH} on`);
  checkEncoding(settings.encoding);
  return settings;
}

/** Source names are found in any case, and sizes whatever their blanks. */
function byName<Given, Held>(
  entries: Record<string, Given> = {},
  change: (given: Given) => Held,
): Map<string, Held> {
  return new Map(
    Object.entries(entries).map(([name, given]) => [
      name.toLowerCase().replace(/\s*([(,)])\s*/g, '$1'),
      change(given),
    ]),
  );
}

export function transformOptionsOf(
  {
    caseSensitive = false,
    continueAfterErrors = false,
    simplify = true,
    plain = false,
    emulate = {},
    extensions = [],
    target = OLDEST_TARGET,
    rights,
    searchPath = [],
    databases,
    names,
    types,
    functions,
  }: Settings,
  handWritten: ReadonlySet<string> = new Set(),
): TransformOptions {
  return {
    continueAfterErrors,
    simplify,
    givenUp: new Set(EMULATIONS.filter((each) => !(emulate[each] ?? !plain))),
    extensions,
    handWritten,
    caseSensitive,
    target,
    rights,
    searchPath,
    databases: byName(databases, (schema) => schema.toLowerCase()),
    names: { style: 'lower', parameterPrefix: 'p_', variablePrefix: 'v_', ...names },
    types: byName(types, (type) => type),
    functions: byName(functions, (mapping) => (typeof mapping === 'string' ? { name: mapping } : mapping)),
  };
}

export function printSettingsOf({ lineWidth = DEFAULT_LINE_WIDTH, schemas }: Settings): PrintSettings {
  const moves = Array.from(
    byName(schemas, (schema) => schema),
    ([from, to]): [string, string] => [from === 'dbo' ? DEFAULT_SCHEMA : from, to],
  );
  return { lineWidth, schemas: new Map(moves.filter(([from, to]) => from !== to)) };
}
