/** The work list: findings grouped by what one fix would cure, with what that costs and what it frees. */
import { createHash } from 'node:crypto';
import { kindOf, withoutDetails } from '../diagnostics/catalogue/index.js';
import { SEVERITIES } from '../diagnostics/diagnostic.js';
import { GUIDES, shownExample, titleOf } from '../diagnostics/guides/index.js';
import { groupBy } from '../syntax/group-by.js';
import type { Placed } from './findings.js';
import { mayQuoteSource } from './messages.js';
import type { Cause, Effort } from './model.js';
import type { ReportSettings } from './settings.js';

const DEFAULT_REPEAT_DISCOUNT = 0.75;
const DEFAULT_CALL_MINUTES = 5;
const LOW_FACTOR = 0.5;
const HIGH_FACTOR = 2;

/** Codes that stand for many causes, which their messages tell apart. */
const BY_MESSAGE = ['PL1100', 'PL2000', 'PL2001', 'PL2002', 'PL2032', 'PL2302', 'PL5002', 'PL5003', 'PL5004'];
/** The same, where the message names an object and the advice does not. */
const BY_ADVICE = ['PL2031', 'PL2202', 'PL2301'];
/** The same, where the words are PostgreSQL's and only the names in them differ. */
const BY_WORDING = ['PL5000', 'PL5001'];

function withoutNames(message: string): string {
  return message.replace(/"[^"]*"|\S+\(.*?\)|\S+\.\S+/g, '...');
}

/** `digests` keeps those worked out, since thousands of findings may share a cause. */
export function causeIdOf({ code: own, message, advice }: Placed, digests: Map<string, string>): string {
  // An earlier report knows the cause by its family.
  const code = kindOf(own)?.family ?? own;
  const mark = BY_MESSAGE.includes(code)
    ? message.toLowerCase()
    : BY_ADVICE.includes(code)
      ? advice
      : BY_WORDING.includes(code) && withoutNames(message);
  if (mark === false) return code;
  const digest = digests.get(mark) ?? createHash('sha256').update(mark).digest('hex').slice(0, 8);
  digests.set(mark, digest);
  return `${code}-${digest}`;
}

function titleFor(
  id: string,
  findings: Placed[],
  { code, message, blocker }: Placed,
  settings: ReportSettings,
): string {
  if (id === code || (settings.omitSource && mayQuoteSource(code))) return titleOf(code);
  const others = new Set(findings.map((each) => each.message.toLowerCase())).size - 1;
  const opening = blocker ? message.replace(/[,;] (?:and|that) blocks .*/, '') : message;
  // Only an article or the like gets a capital: any other first word may be a name.
  const title = opening.replace(
    /^(?:an?|syntax|the|this|these|no|if)\b/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
  return others > 0 ? `${title} (and ${others} more like it)` : title;
}

function exampleFor({ code, message }: Placed): Cause['example'] {
  const examples = GUIDES[code]?.examples ?? [];
  const text = message.toLowerCase();
  const fitting = examples.find(({ about }) => about === undefined || text.includes(about.toLowerCase()));
  const example = fitting ?? examples[0];
  return example && { isOfThisCause: fitting !== undefined, ...shownExample(example) };
}

/** For each cause, the objects that it alone holds back. An object that waits for another shares its causes. */
function freedBy(byCause: Map<string, Placed[]>): Map<string, number> {
  const byObject = groupBy(
    [...byCause].flatMap(([cause, findings]) =>
      findings.map(({ object, severity, blocker }) => ({ cause, object, severity, blocker })),
    ),
    ({ object }) => object,
  );
  const errorsOf = (id: string, followed = new Set<string>()): string[] => {
    if (followed.has(id)) return [];
    followed.add(id);
    return (byObject.get(id) ?? []).flatMap(({ cause, severity, blocker }) => {
      if (severity !== 'error') return [];
      const inherited = blocker?.id === undefined ? [] : errorsOf(blocker.id, followed);
      return inherited.length > 0 || followed.has(blocker?.id ?? '') ? inherited : cause;
    });
  };
  const counts = new Map<string, number>();
  for (const [id, findings] of byObject) {
    const holdsError = findings.some(({ severity }) => severity === 'error');
    const warnings = findings.flatMap(({ cause, severity }) => (severity === 'warning' ? cause : []));
    const [only, ...others] = new Set(holdsError ? errorsOf(id) : warnings);
    if (only !== undefined && others.length === 0) counts.set(only, (counts.get(only) ?? 0) + 1);
  }
  return counts;
}

export function rounded(minutes: number): number {
  return Math.round(minutes * 100) / 100;
}

export function causesOf(byCause: Map<string, Placed[]>, settings: ReportSettings): Cause[] {
  const { effortMinutes = {}, repeatDiscount = DEFAULT_REPEAT_DISCOUNT } = settings;
  const frees = freedBy(byCause);
  const causes = [...byCause].flatMap(([id, findings]): Cause[] => {
    const [first] = findings;
    if (!first) return [];
    const { code, severity } = first;
    const firstMinutes =
      effortMinutes[code] ?? effortMinutes[kindOf(code)?.family ?? code] ?? first.effortMinutes;
    const isShared = findings.every(({ advice }) => advice === first.advice);
    return [
      {
        id,
        code,
        severity,
        title: titleFor(id, findings, first, settings),
        advice: isShared || id !== code ? first.advice : withoutDetails(kindOf(code)?.advice ?? ''),
        occurrences: findings.length,
        objects: [...new Set(findings.map(({ object }) => object))],
        frees: frees.get(id) ?? 0,
        firstMinutes,
        minutes: rounded(firstMinutes * (1 + (findings.length - 1) * (1 - repeatDiscount))),
        example: exampleFor(first),
      },
    ];
  });
  return causes.sort(
    (left, right) =>
      SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity) ||
      right.frees - left.frees ||
      right.objects.length - left.objects.length ||
      right.occurrences - left.occurrences,
  );
}

export function effortOf(
  causes: Cause[],
  changedCalls: number,
  { repeatDiscount = DEFAULT_REPEAT_DISCOUNT, callMinutes = DEFAULT_CALL_MINUTES }: ReportSettings,
): Effort {
  const minutes = rounded(causes.reduce((sum, cause) => sum + cause.minutes, changedCalls * callMinutes));
  return {
    minutes,
    changedCalls,
    callMinutes,
    lowMinutes: rounded(minutes * LOW_FACTOR),
    highMinutes: rounded(minutes * HIGH_FACTOR),
    lowFactor: LOW_FACTOR,
    highFactor: HIGH_FACTOR,
    repeatDiscount,
  };
}
