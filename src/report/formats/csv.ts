/** A row for each object. */
import { stringify } from 'csv-stringify/sync';
import { groupBy } from '../../syntax/group-by.js';
import type { Report, ReportObject } from '../model.js';
import { STATUS_LABELS, VERDICT_LABELS } from '../wording.js';

export function csv({ objects, findings, causes, totals, progress }: Report): string {
  const titles = new Map(causes.map(({ id, code, title }) => [id, `${code} ${title}`]));
  const work = groupBy(
    findings.filter(({ severity }) => severity !== 'note'),
    ({ object }) => object,
  );
  const changes = new Map(
    (['fixed', 'broken', 'added'] as const).flatMap(
      (change) => progress?.[change].map((id) => [id, change]) ?? [],
    ),
  );
  const columns: Record<string, (object: ReportObject) => string | number | undefined> = {
    Object: ({ name }) => name,
    Kind: ({ kind }) => kind,
    Schema: ({ schema }) => schema,
    Status: ({ status }) => STATUS_LABELS[status],
    Verification: ({ verdict }) => (verdict ? VERDICT_LABELS[verdict] : 'Not verified'),
    ...(totals.tests && { Tested: ({ tested }: ReportObject) => (tested ? 'Yes' : 'No') }),
    Errors: ({ errors }) => errors,
    Warnings: ({ warnings }) => warnings,
    Notes: ({ notes }) => notes,
    // Whole, since Excel reads a decimal point by its locale.
    'Estimated minutes': ({ minutes }) => Math.round(minutes),
    Lines: ({ lines }) => lines,
    File: ({ file }) => file,
    Line: ({ line }) => line,
    Causes: ({ id }) => [...new Set(work.get(id)?.map(({ cause }) => titles.get(cause)))].join('; '),
    ...(progress && { 'Since the baseline': ({ id }: ReportObject) => changes.get(id) }),
  };
  const rows = objects.map((object) => Object.values(columns).map((cell) => cell(object)));
  // Excel takes the mark for UTF-8. Quotes keep a semicolon from starting a cell where that is the separator.
  return stringify([Object.keys(columns), ...rows], {
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_string: true,
  });
}
