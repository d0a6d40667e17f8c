/** `plport.config.json`. The JSON Schema that editors use is generated from the definition here. */
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { CATALOGUE } from '../diagnostics/catalogue/index.js';
import { positionAt } from '../diagnostics/span.js';
import { DIALECTS } from '../input/dialect.js';
import { readSource } from '../input/files.js';
import { causeOf, PlportError } from '../input/problems.js';
import { EMULATIONS, EXTENSIONS } from '../transform/shared/conversion.js';
import { LEAST_LINE_WIDTH, OLDEST_TARGET, RIGHTS } from './settings.js';

const CONFIG_VERSION = 1;

const paths = (description: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string().min(1)).optional().describe(description);
const prefix = z.string().regex(/^[a-z_][a-z0-9_]*$/, 'must be lower-case letters, digits and underscores');
const routine = z.string().regex(/^[^.]+(\.[^.]+)?$/, 'must be NAME or SCHEMA.NAME');
const knownCode = z
  .string()
  .regex(/^PL\d{4}$/, 'must be a code such as PL2202')
  .superRefine((code, context) => {
    if (!CATALOGUE.some((kind) => kind.code === code)) context.addIssue(`no diagnostic has the code ${code}`);
  });
const silenceable = knownCode.superRefine((code, context) => {
  const severity = CATALOGUE.find((kind) => kind.code === code)?.severity;
  if (severity === 'error')
    context.addIssue(`${code} is an error, which cannot be silenced: use an override`);
});

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z
    .literal(CONFIG_VERSION, `must be ${CONFIG_VERSION}; a later one needs a newer plport`)
    .optional()
    .describe('The version of this format.'),
  input: paths('The files, folders and globs to convert.'),
  out: z.string().min(1).optional().describe('The folder to write.'),
  exclude: paths('Globs for files and folders to leave out.'),
  schema: paths('Files and folders that are read for their definitions, and not converted.'),
  overrides: z
    .string()
    .min(1)
    .optional()
    .describe('A folder of PostgreSQL files, each of which replaces the object that it is named after.'),
  from: z.enum(DIALECTS).optional().describe('The dialect of the input.'),
  encoding: z.string().optional().describe('The encoding of input that has no byte-order mark.'),
  define: z
    .record(z.string(), z.string())
    .optional()
    .describe('The values of sqlcmd and SQL*Plus variables.'),
  caseSensitive: z.boolean().optional().describe('Convert T-SQL text to varchar instead of citext.'),
  plain: z.boolean().optional().describe('Leave out each emulation that "emulate" does not ask for.'),
  emulate: z
    .partialRecord(z.enum(EMULATIONS), z.boolean())
    .optional()
    .describe('For each rarely seen habit of SQL Server, whether converted code keeps it.'),
  simplify: z.boolean().optional().describe('False keeps the code that is provably needless.'),
  continueAfterErrors: z
    .boolean()
    .optional()
    .describe(
      'Go on after a T-SQL write that fails outside TRY, as SQL Server does, and raise the error at the end.',
    ),
  extensions: z
    .array(z.enum(EXTENSIONS))
    .optional()
    .describe(
      'Extensions that the server has: pg_cron for DBMS_SCHEDULER and DBMS_JOB, and orafce for UTL_FILE.',
    ),
  target: z
    .int()
    .min(OLDEST_TARGET)
    .optional()
    .describe('The oldest major version of PostgreSQL that the output must run on.'),
  lineWidth: z.int().min(LEAST_LINE_WIDTH).optional().describe('The width at which lines are broken.'),
  rights: z
    .enum(RIGHTS)
    .optional()
    .describe(
      "Whose rights routines have. By default the owner's if the input grants anything, and else the caller's.",
    ),
  searchPath: paths(
    'Further schemas in which code finds what it does not qualify, such as those of extensions.',
  ),
  databases: z
    .record(z.string(), z.string().min(1))
    .optional()
    .describe('The PostgreSQL schema for each SQL Server database.'),
  names: z
    .strictObject({
      style: z.enum(['lower', 'snake', 'preserve']).optional(),
      resultColumns: z
        .literal('preserve')
        .optional()
        .describe("Keep the source's spelling in the columns that routines and statements return."),
      parameterPrefix: prefix.optional(),
      variablePrefix: prefix.optional(),
    })
    .optional(),
  schemas: z
    .record(z.string(), z.string().min(1))
    .optional()
    .describe('The PostgreSQL schema for each source schema.'),
  types: z
    .record(
      z.string(),
      z
        .string()
        .regex(/^[a-z_][\w. ]*(\([\d$, ]+\))?[a-z ]*(\[\])?$/i, 'must be a type, such as varchar($1)'),
    )
    .optional()
    .describe('The PostgreSQL type for the columns of each source type.'),
  functions: z
    .record(
      z.string(),
      z.union(
        [
          routine,
          z.strictObject({
            name: routine,
            returns: z
              .enum(['text', 'integer', 'bigint', 'numeric', 'boolean', 'date', 'timestamp', 'bytea', 'uuid'])
              .optional(),
          }),
        ],
        'must be a name, or an object with "name" and "returns"',
      ),
    )
    .optional()
    .describe('Your own PostgreSQL routine for each that the source calls.'),
  silence: z.array(silenceable).optional().describe('The codes of warnings and notes not to report.'),
  report: z
    .strictObject({
      title: z.string().min(1).optional().describe('The heading of the report.'),
      omitSource: z
        .boolean()
        .optional()
        .describe('Leave out all code, and each message that may quote it. Names stay.'),
      effortMinutes: z
        .record(knownCode, z.number().min(0), {
          error: (issue) => (issue.code === 'invalid_key' ? issue.issues[0]?.message : undefined),
        })
        .optional()
        .describe('By diagnostic code, the minutes that the first occurrence of a cause costs.'),
      callMinutes: z
        .number()
        .min(0)
        .optional()
        .describe('The minutes that each routine costs whose call must change.'),
      repeatDiscount: z
        .number()
        .min(0)
        .max(1)
        .optional()
        .describe('The share of that cost which each repeat of a cause saves.'),
    })
    .optional(),
});

export type Config = z.infer<typeof configSchema>;

function parsed(path: string): unknown {
  const { file, diagnostics } = readSource(path);
  if (!file) throw new PlportError(`${path}: ${diagnostics[0]?.message ?? ''}`);
  try {
    return JSON.parse(file.text);
  } catch (error) {
    const start = /position (\d+)/.exec(causeOf(error))?.[1];
    const line = start === undefined ? '' : `:${positionAt(file, Number(start)).line}`;
    throw new PlportError(`${path}${line}: not valid JSON: ${causeOf(error).replace(/\s+/g, ' ')}`);
  }
}

/** Its paths start at its own folder. */
export function readConfig(path: string): Config {
  const { data, error } = configSchema.safeParse(parsed(path));
  if (!data) {
    const faults = error.issues.map(
      (issue) => (issue.path.length > 0 ? `${issue.path.join('.')}: ` : '') + issue.message,
    );
    throw new PlportError(`${path}: ${faults.join('; ')}`);
  }
  const located = (each: string): string => (isAbsolute(each) ? each : join(dirname(path), each));
  return {
    ...data,
    input: data.input?.map(located),
    schema: data.schema?.map(located),
    exclude: data.exclude?.flatMap((pattern) =>
      pattern.includes('/') ? [pattern, located(pattern)] : [pattern],
    ),
    out: data.out && located(data.out),
    overrides: data.overrides && located(data.overrides),
  };
}
