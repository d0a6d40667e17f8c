/**
 * The one model behind every format, and the definition of the JSON format.
 * Only `--baseline` and the schema's generator need its values; everything else imports the types.
 */
import { z } from 'zod';
import { SEVERITIES } from '../diagnostics/diagnostic.js';

const count = z.int().nonnegative();
const minutes = z.number().nonnegative();
const objectIds = z.array(z.string()).describe('Ids of objects.');
const severity = z.enum(SEVERITIES);
const place = { file: z.string().describe('From the folder that holds all the input.'), line: count };

const status = z
  .enum(['converted', 'review', 'failed', 'unconverted'])
  .describe(
    'converted: no error or warning. review: warnings only. failed: PostgreSQL rejects it. unconverted: holds a statement that was not converted.',
  );

const verdict = z
  .enum(['verified', 'unchecked', 'failed'])
  .describe('Absent without --verify, and for an object that left nothing to load.');

const change = z.object({
  kind: z.enum(['name', 'rows', 'cursors', 'outputs', 'result', 'collection', 'errors']),
  text: z.string(),
});

const field = z.object({
  name: z.string(),
  type: z.string().describe('Empty where it is that of a column which the input lacks.'),
  isRow: z.boolean().optional().describe('A composite type, or an array of one.'),
});

const signature = z
  .object({
    inputs: z.array(field).describe('One for each ? of the new call.'),
    gives: z.enum(['nothing', 'value', 'rows', 'outputs']),
    outputs: z.array(field).describe('The value, or the columns of the one row of outputs.'),
  })
  .describe('What the code for a driver is made from.');

const call = z
  .object({
    before: z.string(),
    after: z.string(),
    changes: z.array(change),
    signature: signature.optional(),
  })
  .describe('How an application called the routine, and how it must now. A ? stands for a bound value.');

const object = z.object({
  id: z.string().describe('The kind and the name, which stay the same from one report to the next.'),
  kind: z.string().describe('script stands for the statements of a file that belong to no object.'),
  name: z.string(),
  schema: z.string().describe('A package counts as a schema. Empty where there is none.'),
  status,
  verdict: verdict.optional(),
  tested: z
    .boolean()
    .optional()
    .describe('Whether a passing test ran it. Absent without --test, and for test code.'),
  ...place,
  lines: count,
  errors: count,
  warnings: count,
  notes: count,
  minutes: minutes.describe("Its share of its causes' minutes, and those for its changed call."),
  uses: objectIds,
  call: call.optional(),
});

const finding = z.object({
  code: z.string(),
  severity,
  message: z.string(),
  advice: z.string().optional().describe("Absent where it is its cause's."),
  object: z.string(),
  cause: z.string(),
  ...place,
  column: count,
  sourceLine: z.string().optional(),
  converted: z.object({ file: z.string(), line: count }).optional(),
  isNew: z.boolean().optional().describe('Given with --baseline.'),
});

const snippet = z.object({ label: z.string(), text: z.string() });

const cause = z.object({
  id: z.string(),
  code: z.string(),
  severity,
  title: z.string(),
  advice: z.string(),
  occurrences: count,
  objects: objectIds,
  frees: count.describe('The objects that have no other cause as grave, also through what they need.'),
  firstMinutes: minutes.describe('The cost of its first occurrence.'),
  minutes,
  example: z
    .object({
      isOfThisCause: z.boolean().describe('False where it shows another cause of the same code.'),
      situation: z.string().optional(),
      before: snippet,
      after: snippet,
    })
    .optional(),
});

const totals = z.object({
  files: count,
  objects: count,
  converted: count.describe('The objects that hold no error: the statuses converted and review.'),
  statuses: z.record(status, count),
  verdicts: z.record(verdict, count).optional(),
  tests: z
    .object({
      objects: count.describe('Those that a passing test ran.'),
      passed: count,
      failed: count,
      skipped: count,
    })
    .optional()
    .describe('Absent without --test.'),
  lines: count,
  convertedLines: count.describe('The source lines of the objects that hold no error.'),
  errors: count,
  warnings: count,
  notes: count,
  silenced: count.describe('The warnings and notes that the configuration keeps out of the report.'),
});

const effort = z
  .object({
    minutes: minutes.describe('The sum over the causes and the changed calls.'),
    changedCalls: count.optional().describe('The routines that must be called or read in a new way.'),
    callMinutes: minutes.optional().describe('The cost of each of those.'),
    lowMinutes: minutes,
    highMinutes: minutes,
    lowFactor: z.number(),
    highFactor: z.number(),
    repeatDiscount: z.number(),
  })
  .describe('An estimate.');

const progress = z
  .object({
    totals,
    effort,
    fixed: objectIds.describe('Held an error, and now hold none.'),
    broken: objectIds.describe('Held no error, and now hold one.'),
    added: objectIds,
    removed: objectIds,
    newFindings: count.describe('Errors and warnings.'),
    resolvedFindings: count.describe('Errors and warnings.'),
  })
  .describe('The totals and the effort of the baseline, and what has changed since.');

export const reportSchema = z
  .object({
    version: z.literal(1),
    plportVersion: z.string(),
    title: z.string(),
    includesSource: z.boolean(),
    postgresVersion: z.string().optional().describe('Of the server that verified. Absent without --verify.'),
    totals,
    effort,
    progress: progress.optional(),
    causes: z.array(cause).describe('Errors, warnings, then notes; each by the objects that it frees.'),
    missing: z.array(z.object({ kind: z.string(), name: z.string(), objects: objectIds })),
    outside: z.array(z.object({ feature: z.string(), need: z.string(), objects: objectIds })),
    objects: z.array(object),
    findings: z.array(finding),
  })
  .meta({ title: 'plport migration report' });

export type Report = z.infer<typeof reportSchema>;
export type ReportObject = z.infer<typeof object>;
export type Status = z.infer<typeof status>;
export type Finding = z.infer<typeof finding>;
export type Cause = z.infer<typeof cause>;
export type Totals = z.infer<typeof totals>;
export type Effort = z.infer<typeof effort>;
export type Progress = z.infer<typeof progress>;
