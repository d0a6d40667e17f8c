/** The work list, and the model behind its estimates. */
import { groupBy } from '../../syntax/group-by.js';
import type { Cause, Finding } from '../model.js';
import {
  counted,
  duration,
  EFFORT_CAVEAT,
  effortRange,
  effortRule,
  figure,
  isWaiting,
  isWork,
} from '../wording.js';
import { findingsByCause, report } from './data.js';
import { card, disclosure, element, link, medium, paged, remark, table, type Content } from './elements.js';
import { codePair } from './highlight.js';
import { address, badge, objectLink, objectLinks } from './links.js';

const PLACES_AT_FIRST = 8;

const GROUPS: { holds: (cause: Cause) => boolean; title: string; meaning: string }[] = [
  {
    holds: (cause) => cause.severity === 'error' && isWork(cause),
    title: 'To fix',
    meaning:
      'Not converted, or does not work as converted. A fix frees the objects that have no other error, and those that wait for them.',
  },
  {
    holds: isWaiting,
    title: 'Waiting for those fixes',
    meaning: 'These need an object that has an error, and are no work of their own.',
  },
  {
    holds: ({ severity }) => severity === 'warning',
    title: 'To review',
    meaning:
      'Converted, and may behave differently. A review frees the objects that have no other error or warning.',
  },
  {
    holds: ({ severity }) => severity === 'note',
    title: 'For information',
    meaning: 'Changed, with the same behaviour.',
  },
];

function places({ id, title }: Cause): Content {
  const findings = findingsByCause.get(id) ?? [];
  const what = ({ message, sourceLine, isNew }: Finding): Content => [
    isNew && [badge('new', 'New'), ' '],
    message.toLowerCase() !== title.toLowerCase() && element('div', '', message),
    sourceLine && element('code', 'remark', sourceLine),
  ];
  return table<Finding>(
    [
      { heading: 'Object', cell: ({ object, line }) => objectLink(object, line) },
      { heading: 'Place', cell: ({ file, line }) => element('span', 'remark', `${file}:${line}`) },
      { heading: 'Finding', cell: what },
    ],
    findings,
    PLACES_AT_FIRST,
  );
}

function explanation(cause: Cause): Content {
  const { advice, example, code, id, objects } = cause;
  return element(
    'div',
    'opened',
    element('p', '', element('b', '', 'What to do: '), advice),
    example && [
      element('h4', '', example.isOfThisCause ? 'Example' : `Example of another ${code}`),
      example.situation && remark(example.situation),
      codePair(example.before, example.after),
    ],
    element('h4', '', 'Where'),
    medium.isPaper
      ? element('p', '', objectLinks(objects))
      : [
          places(cause),
          remark(
            link(address('objects', { cause: id }), 'List these objects'),
            ' · ',
            link(address('work', { cause: id }), 'Link to this cause'),
          ),
        ],
  );
}

function causeItem(cause: Cause, chosen: string | null): HTMLElement {
  const { id, code, severity, title, frees, objects, occurrences, minutes } = cause;
  const figures = [
    isWork(cause) && `frees ${figure(frees)}`,
    counted(objects.length, 'object'),
    counted(occurrences, 'place'),
    isWork(cause) && duration(minutes),
  ];
  const summary = [
    badge(severity, code),
    element('span', 'title', title),
    element(
      'span',
      'figures',
      figures.map((text) => element('span', '', text)),
    ),
  ];
  const item = disclosure(
    summary,
    () => explanation(cause),
    id === chosen || (medium.isPaper && isWork(cause)),
  );
  item.className = id === chosen ? 'cause chosen' : 'cause';
  return item;
}

export function workList(parameters: URLSearchParams): Content {
  const chosen = parameters.get('cause');
  const cards = GROUPS.flatMap(({ holds, title, meaning }) => {
    const causes = report.causes.filter(holds);
    const list = element('div', '');
    const size = Math.max(50, causes.findIndex(({ id }) => id === chosen) + 1);
    const more = paged(list, causes, (cause) => causeItem(cause, chosen), size);
    return causes.length > 0 ? card(`${title} (${figure(causes.length)})`, remark(meaning), list, more) : [];
  });
  return cards.length > 0 ? cards : card('Nothing to do', remark('There are no errors, warnings or notes.'));
}

export function effortModel(): Content {
  const { effort } = report;
  const { changedCalls = 0, callMinutes = 0 } = effort;
  const costly = report.causes.filter((cause) => isWork(cause) || cause.minutes > 0);
  const sum = (causes: Cause[], field: 'minutes' | 'occurrences'): number =>
    causes.reduce((total, cause) => total + cause[field], 0);
  const byCode = [...groupBy(costly, ({ code }) => code).values()].sort(
    (left, right) => sum(right, 'minutes') - sum(left, 'minutes'),
  );
  const rows = table<Cause[]>(
    [
      { heading: 'Code', cell: ([first]) => first && badge(first.severity, first.code) },
      {
        heading: 'Cause',
        cell: ([first, ...others]) =>
          first && [
            others.length > 0 && 'Among others: ',
            link(address('work', { cause: first.id }), first.title),
          ],
      },
      { heading: 'Minutes for the first', cell: ([first]) => String(first?.firstMinutes), isNumber: true },
      { heading: 'Causes', cell: (causes) => figure(causes.length), isNumber: true },
      {
        heading: 'Repeats',
        cell: (causes) => figure(sum(causes, 'occurrences') - causes.length),
        isNumber: true,
      },
      { heading: 'Minutes', cell: (causes) => figure(Math.round(sum(causes, 'minutes'))), isNumber: true },
    ],
    byCode,
  );
  return card(
    `Estimated effort: ${effortRange(effort).toLowerCase()}`,
    element('p', '', EFFORT_CAVEAT),
    element('p', '', effortRule(effort)),
    remark(
      "plport's own costs are assumptions, and were not measured on real projects. Time a few fixes, and put your costs under ",
      element('code', '', 'report.effortMinutes'),
      ', ',
      element('code', '', 'report.callMinutes'),
      ' and ',
      element('code', '', 'report.repeatDiscount'),
      ' in plport.config.json.',
    ),
    byCode.length > 0 && rows,
    changedCalls > 0 &&
      element(
        'p',
        'number',
        `${counted(changedCalls, 'changed call')}: ${counted(Math.round(changedCalls * callMinutes), 'minute')}`,
      ),
    effort.minutes > 0 &&
      element('p', 'number', element('b', '', `Sum: ${counted(Math.round(effort.minutes), 'minute')}`)),
  );
}
