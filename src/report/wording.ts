/** The words and figures that the formats and the commands share. */
import { blocksOthers } from '../diagnostics/catalogue/verify.js';
import type { Change } from '../project/survey/model.js';
import type { Verdict } from '../verify/model.js';
import type { Cause, Effort, Progress, Report, Status } from './model.js';

export const STATUS_LABELS: Record<Status, string> = {
  converted: 'Converted, no warnings',
  review: 'Converted, to review',
  failed: 'Fails on PostgreSQL',
  unconverted: 'Not fully converted',
};

export const VERDICT_LABELS: Record<Verdict, string> = {
  verified: 'Verified',
  unchecked: 'Partly checked',
  failed: 'Failed',
};

export const CHANGE_LABELS: Record<Change['kind'], string> = {
  name: 'Name',
  rows: 'Rows',
  cursors: 'Cursors',
  outputs: 'Outputs',
  result: 'Result',
  collection: 'Collections',
  errors: 'Errors',
};

export const EFFORT_CAVEAT =
  "This is an estimate of the work on the errors, the warnings and the changed calls. It leaves out testing, tuning, moving the data and the application's own SQL.";

const MINUTES_PER_HOUR = 60;
const MINUTES_PER_DAY = 8 * MINUTES_PER_HOUR;

export function figure(count: number): string {
  return count.toLocaleString('en-US');
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Rounded down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : Math.floor((part * 100) / whole)}%`;
}

export function holdsError({ status }: { status: Status }): boolean {
  return status === 'failed' || status === 'unconverted';
}

/** An object that could not be created has a cause of its own, so those that wait for it are no further work. */
export function isWaiting({ code }: Cause): boolean {
  return code === blocksOthers.code;
}

export function isWork(cause: Cause): boolean {
  return cause.severity !== 'note' && !isWaiting(cause);
}

function unitFor(minutes: number): [name: string, minutes: number] {
  if (minutes >= 5 * MINUTES_PER_DAY) return ['person-day', MINUTES_PER_DAY];
  return minutes >= 2 * MINUTES_PER_HOUR ? ['hour', MINUTES_PER_HOUR] : ['minute', 1];
}

/** In whole minutes, or in halves of a larger unit. */
function roughly(minutes: number, size: number): string {
  const amount = size === 1 ? Math.ceil(minutes) : Math.round((minutes * 2) / size) / 2;
  return figure(Number(amount.toPrecision(2)));
}

export function duration(minutes: number): string {
  const [unit, size] = unitFor(minutes);
  const amount = roughly(minutes, size);
  return `${amount} ${unit}${amount === '1' ? '' : 's'}`;
}

export function effortRange({ lowMinutes, highMinutes }: Effort): string {
  if (highMinutes === 0) return 'None';
  return `${roughly(lowMinutes, unitFor(highMinutes)[1])}–${duration(highMinutes)}`;
}

export function effortRule({ repeatDiscount, lowFactor, highFactor, callMinutes = 0 }: Effort): string {
  const repeat = Math.round((1 - repeatDiscount) * 100);
  return `Each diagnostic code has a cost in minutes. The first occurrence of a cause costs that in full, and each repeat ${repeat}% of it. Each routine whose call must change costs ${counted(callMinutes, 'minute')}. The range is ${lowFactor} to ${highFactor} times the sum, and a person-day has 8 hours.`;
}

export function progressRows(
  { totals, effort }: Report,
  baseline: Progress,
): [measure: string, before: string, now: string][] {
  const verified = ({ verdicts }: Report['totals']): string =>
    verdicts ? figure(verdicts.verified) : 'not run';
  const left = ({ objects, converted }: Report['totals']): string => figure(objects - converted);
  return [
    ['Objects', figure(baseline.totals.objects), figure(totals.objects)],
    ['Converted', figure(baseline.totals.converted), figure(totals.converted)],
    ['Verified', verified(baseline.totals), verified(totals)],
    ['Left to fix', left(baseline.totals), left(totals)],
    ['Estimated effort', effortRange(baseline.effort), effortRange(effort)],
  ];
}

export function progressSummary({ totals }: Report, progress: Progress): string {
  const { fixed, broken, added, removed, resolvedFindings, newFindings } = progress;
  const objects = `Objects: ${figure(fixed.length)} fixed, ${figure(broken.length)} newly in error, ${figure(added.length)} added, ${figure(removed.length)} removed.`;
  const findings = `Errors and warnings: ${figure(resolvedFindings)} resolved, ${figure(newFindings)} new.`;
  const isAlike = !totals.verdicts === !progress.totals.verdicts;
  return `${objects} ${findings}${isAlike ? '' : ' Only one of the two reports was verified, which may account for some of this.'}`;
}

export function testSummary({ passed, failed, skipped }: NonNullable<Report['totals']['tests']>): string {
  return `Of ${counted(passed + failed + skipped, 'test')}, ${figure(passed)} passed, ${figure(failed)} did not and ${figure(skipped)} were skipped.`;
}
