/** A summary that fits in a comment of a pull request. */
import type { Cause, Report } from '../model.js';
import {
  counted,
  duration,
  EFFORT_CAVEAT,
  effortRange,
  effortRule,
  figure,
  holdsError,
  isWork,
  percent,
  progressRows,
  progressSummary,
  STATUS_LABELS,
  testSummary,
} from '../wording.js';

const MOST_ROWS = 20;
const LONGEST_CELL = 240;

/** Text from the input goes into a code span, where no markup, link or mention is read. */
function quoted(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  const shown = line.length > LONGEST_CELL ? `${line.slice(0, LONGEST_CELL)}...` : line;
  const longestRun = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ['`'.repeat(longestRun + 1), longestRun > 0 ? ' ' : ''];
  // Renderers disagree on a backslash before the bar that a table needs escaped.
  return (
    fence +
    padding +
    shown.replace(/\\*\|/g, (bar) => (bar.length > 1 ? `${bar.slice(0, -1)} \\|` : '\\|')) +
    padding +
    fence
  );
}

/** For prose that may hold a name. The joiner keeps GitHub from making a mention, a reference or a link. */
function escaped(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*_[\]<>|&~#$!]/g, '\\$&')
    .replace(/[@#]|:(?=\S)|\.(?=\p{L})/gu, '$&\u2060');
}

function table(heading: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const lines = [heading, heading.map(() => '---'), ...rows.slice(0, MOST_ROWS)].map(line);
  const more = rows.length - MOST_ROWS;
  return lines.join('\n') + (more > 0 ? `\n\nAnd ${figure(more)} more, which the HTML report lists.` : '');
}

function section(title: string, heading: string[], rows: string[][]): string[] {
  return rows.length > 0 ? [`### ${title}`, table(heading, rows)] : [];
}

function summary({ totals, effort, postgresVersion }: Report): string {
  const share = (count: number): string =>
    `${figure(count)} of ${figure(totals.objects)} (${percent(count, totals.objects)})`;
  const verified = totals.verdicts
    ? `${share(totals.verdicts.verified)}, on PostgreSQL ${escaped(postgresVersion ?? '')}`
    : 'Not run: add `--verify`';
  return table(
    [
      'Converted',
      'Verified',
      ...(totals.tests ? ['Tested'] : []),
      'Left to fix',
      'To review',
      'Estimated effort',
    ],
    [
      [
        share(totals.converted),
        verified,
        ...(totals.tests ? [`${counted(totals.tests.objects, 'object')}. ${testSummary(totals.tests)}`] : []),
        figure(totals.objects - totals.converted),
        figure(totals.statuses.review),
        effortRange(effort),
      ],
    ],
  );
}

function workRow({ code, title, advice, objects, frees, minutes }: Cause): string[] {
  return [code, quoted(title), figure(frees), figure(objects.length), duration(minutes), escaped(advice)];
}

export function markdown(report: Report): string {
  const { totals, progress, causes, objects } = report;
  const work = (severity: Cause['severity']): string[][] =>
    causes.filter((cause) => cause.severity === severity && isWork(cause)).map(workRow);
  const workHeading = ['Code', 'Cause', 'Frees', 'Objects', 'Effort', 'What to do'];
  const changed = objects.filter(({ call }) => call?.changes.length);
  const silenced = totals.silenced > 0 ? ` The configuration silenced ${figure(totals.silenced)} more.` : '';
  const blocks = [
    `## Migration report: ${escaped(report.title)}`,
    summary(report),
    `${counted(totals.errors, 'error')}, ${counted(totals.warnings, 'warning')} and ${counted(totals.notes, 'note')} in ${counted(totals.files, 'file')}.${silenced}`,
    ...(progress
      ? [
          ...section('Since the baseline', ['Measure', 'Before', 'Now'], progressRows(report, progress)),
          progressSummary(report, progress),
        ]
      : []),
    ...section('To fix', workHeading, work('error')),
    ...section('To review', workHeading, work('warning')),
    ...section(
      'Objects that hold an error',
      ['Object', 'Kind', 'Status', 'Errors', 'Place'],
      objects
        .filter(holdsError)
        .map(({ name, kind, status, errors, file, line }) => [
          quoted(name),
          kind,
          STATUS_LABELS[status],
          figure(errors),
          quoted(`${file}:${line}`),
        ]),
    ),
    ...section(
      'Missing from the input',
      ['Name', 'Kind', 'Used by'],
      report.missing.map(({ name, kind, objects: users }) => [
        quoted(name),
        kind,
        counted(users.length, 'object'),
      ]),
    ),
    ...section(
      'Needed outside the database',
      ['Feature', 'Needs'],
      report.outside.map(({ feature, need }) => [feature, escaped(need)]),
    ),
    ...section(
      'Changes for application code',
      ['Before', 'After'],
      changed.map(({ call }) => [quoted(call?.before ?? ''), quoted(call?.after ?? '')]),
    ),
    `_${EFFORT_CAVEAT} ${effortRule(report.effort)}_`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
