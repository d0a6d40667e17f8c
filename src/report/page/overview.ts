/** The first screen: how much converted, how much is verified, what is left, and how long that may take. */
import type { Cause, Progress } from '../model.js';
import {
  counted,
  duration,
  effortRange,
  figure,
  isWork,
  percent,
  progressRows,
  progressSummary,
  testSummary,
} from '../wording.js';
import { chartBy, statusChart } from './charts.js';
import { report } from './data.js';
import { card, element, link, medium, remark, table, type Content } from './elements.js';
import { address, badge, objectLinks } from './links.js';

const FIRST_CAUSES = 5;

function tile(href: string, label: string, value: string, detail: string): HTMLElement {
  const [, amount = value, unit = ''] = /^(\d\S*)( .*)$/.exec(value) ?? [];
  return element(
    'a',
    { class: 'tile', href },
    element('span', 'label', label),
    element('strong', '', amount, unit && ' ', element('small', '', unit.trimStart())),
    element('span', 'remark', detail),
  );
}

function tiles(): HTMLElement {
  const { totals, effort, causes, postgresVersion } = report;
  const { objects, converted, verdicts, statuses } = totals;
  const errorCauses = causes.filter((cause) => cause.severity === 'error' && isWork(cause)).length;
  const left = objects > converted ? `From ${counted(errorCauses, 'cause')}. ` : 'No errors. ';
  return element(
    'div',
    'tiles',
    tile(
      address('objects', { status: 'no-error' }),
      'Converted',
      percent(converted, objects),
      `${figure(converted)} of ${counted(objects, 'object')} hold no error. They have ${percent(totals.convertedLines, totals.lines)} of the source lines.`,
    ),
    verdicts
      ? tile(
          address('objects', { verdict: 'verified' }),
          'Verified',
          percent(verdicts.verified, objects),
          `PostgreSQL ${postgresVersion} loaded ${counted(verdicts.verified, 'object')} and accepted each statement. Results were not compared.`,
        )
      : tile(
          address('objects'),
          'Verified',
          'Not run',
          'Nothing was tried on PostgreSQL. Add --verify to see what it accepts.',
        ),
    totals.tests &&
      tile(
        address('objects', { tested: 'yes' }),
        'Tested',
        counted(totals.tests.objects, 'object'),
        `A passing test ran each of these routines. ${testSummary(totals.tests)}`,
      ),
    tile(
      objects > converted ? address('objects', { status: 'error' }) : address('work'),
      'Left to fix',
      counted(objects - converted, 'object'),
      `${left}${counted(statuses.review, 'converted object')} may behave differently, and should be reviewed.`,
    ),
    tile(
      address('calls'),
      'Calls to change',
      counted(effort.changedCalls ?? 0, 'routine'),
      'The application must call or read each of these in a new way. The code for four drivers is given.',
    ),
    tile(
      address('effort'),
      'Estimated effort',
      effortRange(effort),
      'An estimate for the errors, the warnings and the changed calls, without testing.',
    ),
  );
}

function progressCard(progress: Progress): HTMLElement {
  const columns = ['Measure', 'Before', 'Now'].map((heading, index) => ({
    heading,
    cell: (row: string[]) => row[index],
    isNumber: index > 0,
  }));
  const lists = { Fixed: progress.fixed, 'Newly in error': progress.broken, Added: progress.added };
  const named = Object.entries(lists).map(
    ([label, ids]) => ids.length > 0 && element('p', '', element('b', '', `${label}: `), objectLinks(ids)),
  );
  return card(
    'Since the baseline',
    element(
      'div',
      'columns',
      element('div', '', table(columns, progressRows(report, progress))),
      element('div', '', element('p', '', progressSummary(report, progress)), named),
    ),
  );
}

function firstSteps(): Content {
  const work = report.causes.filter(isWork).sort((left, right) => right.frees - left.frees);
  // On paper, the whole list follows.
  if (work.length === 0 || medium.isPaper) return undefined;
  const rows = table<Cause>(
    [
      {
        heading: 'Cause',
        cell: ({ id, severity, code, title }) => [
          badge(severity, code),
          ' ',
          link(address('work', { cause: id }), title),
        ],
      },
      { heading: 'Frees', cell: ({ frees }) => figure(frees), isNumber: true },
      { heading: 'Objects', cell: ({ objects }) => figure(objects.length), isNumber: true },
      { heading: 'Effort', cell: ({ minutes }) => duration(minutes), isNumber: true },
    ],
    work.slice(0, FIRST_CAUSES),
  );
  return card(
    'Where to start',
    rows,
    remark(
      'A fix frees the objects that it alone holds back. ',
      link(address('work'), `The whole work list: ${counted(work.length, 'cause')}`),
    ),
  );
}

export function overview(): Content {
  const { progress, totals } = report;
  return [
    tiles(),
    progress && progressCard(progress),
    card(
      'By status',
      statusChart(),
      totals.silenced > 0 &&
        remark(
          `The configuration silenced ${figure(totals.silenced)} warnings and notes, which are not counted.`,
        ),
    ),
    element(
      'div',
      'columns',
      card('By kind', chartBy('kind')),
      card('By schema or package', chartBy('schema')),
    ),
    firstSteps(),
  ];
}
