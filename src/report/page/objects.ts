/** The table of all objects, to search, filter and sort. */
import type { ReportObject } from '../model.js';
import { counted, figure, holdsError, STATUS_LABELS, VERDICT_LABELS } from '../wording.js';
import { causesById, findingsByObject, report } from './data.js';
import { element, fill, link, table, type Column, type Content } from './elements.js';
import { address, objectLink, statusBadge, verdictBadge } from './links.js';

interface Sortable extends Omit<Column<ReportObject>, 'heading'> {
  heading: string;
  value: (object: ReportObject) => string | number;
}

const STATUS_ORDER = Object.keys(STATUS_LABELS).reverse();
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function numeric(heading: string, field: 'errors' | 'warnings' | 'lines' | 'minutes'): Sortable {
  const cell = (object: ReportObject): string => (object[field] > 0 ? figure(Math.ceil(object[field])) : '');
  return { heading, cell, value: (object) => -object[field], isNumber: true };
}

const COLUMNS: Record<string, Sortable> = {
  name: { heading: 'Object', cell: ({ id }) => objectLink(id), value: ({ name }) => name },
  kind: { heading: 'Kind', cell: ({ kind }) => kind, value: ({ kind }) => kind },
  schema: { heading: 'Schema', cell: ({ schema }) => schema, value: ({ schema }) => schema },
  status: { heading: 'Status', cell: statusBadge, value: ({ status }) => STATUS_ORDER.indexOf(status) },
  ...(report.totals.verdicts && {
    verdict: {
      heading: 'Verification',
      cell: verdictBadge,
      value: ({ verdict }: ReportObject) => verdict ?? '',
    },
  }),
  ...(report.totals.tests && {
    tested: {
      heading: 'Tested',
      cell: ({ tested }: ReportObject) => (tested ? 'Yes' : ''),
      value: ({ tested }: ReportObject) => (tested ? 0 : 1),
    },
  }),
  errors: numeric('Errors', 'errors'),
  warnings: numeric('Warnings', 'warnings'),
  lines: numeric('Lines', 'lines'),
  minutes: numeric('Est. minutes', 'minutes'),
};

function searchedText({ id, name, file }: ReportObject): string {
  const findings = findingsByObject.get(id) ?? [];
  return [name, file, ...findings.map(({ code, message }) => `${code} ${message}`)].join(' ').toLowerCase();
}

const FILTERS: Record<string, (object: ReportObject, wanted: string) => boolean> = {
  kind: ({ kind }, wanted) => kind === wanted,
  schema: ({ schema }, wanted) => schema === wanted,
  status: (object, wanted) => [object.status, holdsError(object) ? 'error' : 'no-error'].includes(wanted),
  verdict: ({ verdict = 'none' }, wanted) => verdict === wanted,
  tested: ({ tested }, wanted) => (tested ? 'yes' : 'no') === wanted,
  cause: ({ id }, wanted) => findingsByObject.get(id)?.some(({ cause }) => cause === wanted) === true,
  q: (object, wanted) => {
    const text = searchedText(object);
    return wanted
      .toLowerCase()
      .split(/\s+/)
      .every((word) => text.includes(word));
  },
};

function sortingOf(parameters: URLSearchParams): { key: string; isReversed: boolean } {
  const given = parameters.get('sort') ?? '';
  const key = given.replace(/^-/, '');
  return { key: Object.hasOwn(COLUMNS, key) ? key : 'status', isReversed: given.startsWith('-') };
}

function matching(parameters: URLSearchParams): ReportObject[] {
  const filters = Object.entries(FILTERS).filter(([name]) => parameters.has(name));
  const { key, isReversed } = sortingOf(parameters);
  const value = COLUMNS[key]?.value ?? (() => 0);
  const compare = (left: string | number, right: string | number): number =>
    typeof left === 'number' ? left - Number(right) : collator.compare(left, String(right));
  return report.objects
    .filter((object) => filters.every(([name, passes]) => passes(object, parameters.get(name) ?? '')))
    .sort(
      (left, right) =>
        (isReversed ? -1 : 1) * compare(value(left), value(right)) || compare(left.name, right.name),
    );
}

function choicesOf(field: 'kind' | 'schema'): [string, string][] {
  const values = [...new Set(report.objects.map((object) => object[field]))].sort(collator.compare);
  return values.map((value) => [value, value || '(no schema)']);
}

export function objectTable(parameters: URLSearchParams): Content {
  const results = element('div', '');
  const count = element('p', { class: 'remark', role: 'status' });
  const change = (name: string, value: string | undefined): void => {
    if (value === undefined) parameters.delete(name);
    else parameters.set(name, value);
    history.replaceState(null, '', address('objects', parameters));
    draw();
  };

  const columnOf = ([key, column]: [string, Sortable]): Column<ReportObject> => {
    const sorting = sortingOf(parameters);
    const button = element('button', { type: 'button', class: 'plain', name: key }, column.heading);
    button.addEventListener('click', () => {
      change('sort', sorting.key === key && !sorting.isReversed ? `-${key}` : key);
      results.querySelector<HTMLElement>(`button[name=${key}]`)?.focus();
    });
    // A column of numbers starts with its largest.
    const direction = sorting.isReversed === Boolean(column.isNumber) ? 'ascending' : 'descending';
    return { ...column, heading: button, sorted: sorting.key === key ? direction : undefined };
  };

  const draw = (): void => {
    const objects = matching(parameters);
    const cause = causesById.get(parameters.get('cause') ?? '');
    fill(
      count,
      `${figure(objects.length)} of ${counted(report.objects.length, 'object')}`,
      cause && ` with ${cause.code}: ${cause.title}`,
      objects.length < report.objects.length && [' · ', link(address('objects'), 'Show all')],
    );
    fill(results, table(Object.entries(COLUMNS).map(columnOf), objects));
  };

  const choice = (name: string, label: string, choices: [string, string][]): HTMLElement => {
    const options = choices.map(([value, text]) =>
      element('option', { selected: parameters.get(name) === value }, text),
    );
    const select = element('select', { name }, element('option', '', 'All'), options);
    select.addEventListener('change', () => change(name, choices[select.selectedIndex - 1]?.[0]));
    return element('label', '', element('span', '', label), select);
  };
  const search = element('input', {
    type: 'search',
    value: parameters.get('q') ?? '',
    placeholder: 'Name, file, code or message',
  });
  search.addEventListener('input', () => change('q', search.value || undefined));
  draw();
  const filters = element(
    'div',
    'filters',
    element('label', 'search', element('span', '', 'Search'), search),
    choice('kind', 'Kind', choicesOf('kind')),
    choice('schema', 'Schema', choicesOf('schema')),
    choice('status', 'Status', [
      ['error', 'Holds an error'],
      ['no-error', 'Holds no error'],
      ...Object.entries(STATUS_LABELS),
    ]),
    report.totals.verdicts &&
      choice('verdict', 'Verification', [...Object.entries(VERDICT_LABELS), ['none', 'Nothing to load']]),
  );
  return element('section', 'card', filters, count, results);
}
