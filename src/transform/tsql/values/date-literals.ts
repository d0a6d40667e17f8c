/** Dates that are written out in the source, read when they are converted. */
import type { SqlType } from '../../../analyze/types.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

const DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<month>\d\d?)([-/.])(?<day>\d\d?)\2(?<year>\d{4}|\d\d)/,
  /^(?<month>[a-z]{3,}) +(?<day>\d\d?),? +(?<year>\d{4})/i,
  /^(?<day>\d\d?)([- /])(?<month>[a-z]{3,})\2(?<year>\d{4})/i,
];
const TIME = /^(?:[ T]+(\d\d?)(:\d\d(?::\d\d(?:[.:]\d+)?)?) *(?:([ap])m)?)?$/i;

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** PostgreSQL would round the seventh decimal, and so put the last moment of a day into the next. */
export function toMicroseconds(time: string): string {
  return time.replace(/(?<=\.\d{6})\d+/, '');
}

/** The common spellings of a date in ISO form; any other is read at run time. */
export function isoText(text: string): string | undefined {
  const date = DATES.map((each) => each.exec(text)).find(Boolean);
  const time = date && TIME.exec(text.slice(date[0].length));
  if (!time) return undefined;
  const { year = '', month = '', day = '' } = date.groups ?? {};
  const [, hours, rest = '', half] = time;
  const place = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  if (place === 0 || (half && Number(hours) > 12)) return undefined;
  const century = year.length > 2 ? '' : Number(year) < 50 ? '20' : '19';
  const hour = half ? twoDigits((Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0)) : hours;
  // After a colon, the fraction counts milliseconds.
  const clock = rest.replace(/(?<=:\d\d:\d\d):(\d+)/, (_, count: string) => `.${count.padStart(3, '0')}`);
  return `${century}${year}-${twoDigits(place)}-${twoDigits(day)}${hour ? ` ${hour}${toMicroseconds(clock)}` : ''}`;
}

const DAY = 86_400_000;

function isoAt(milliseconds: number): string {
  return new Date(milliseconds)
    .toISOString()
    .replace('T', ' ')
    .replace(/(?: 00:00:00)?\.000Z$|Z$/, '');
}

/** `datetime` counts in 300ths of a second, and `smalldatetime` in minutes. */
export function roundedIso(iso: string, type: SqlType): string {
  const [date, time] = iso.split(' ');
  const midnight = Date.parse(`${date ?? ''}T00:00Z`);
  // PostgreSQL refuses a date that does not exist, which JavaScript would move.
  if (
    type.kind !== 'timestamp' ||
    !type.legacy ||
    !time ||
    Number.isNaN(midnight) ||
    isoAt(midnight) !== date
  )
    return iso;
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number);
  const exact = Math.round(seconds * 1e6);
  const ticks = Math.round((exact * 3) / 1e4);
  const kept = type.legacy === 'datetime' ? Math.round(ticks / 0.3) : Math.round(ticks / 18_000) * 60_000;
  return kept * 1000 === exact || seconds >= 60
    ? iso
    : isoAt(midnight + (hours * 60 + minutes) * 60_000 + kept);
}

const [YEAR_1, YEAR_1900] = [Date.parse('0001-01-01T00:00Z'), Date.parse('1900-01-01T00:00Z')];

/** A value as SQL Server stores it, which is how Management Studio once scripted data. */
export function isoOfBytes(hex: string, type: SqlType): string | undefined {
  const bytes = Buffer.from(hex, 'hex');
  const legacy = type.kind === 'timestamp' ? type.legacy : undefined;
  if (legacy === 'datetime' && bytes.length === 8 && Math.abs(bytes.readInt32BE()) < 3e6)
    return isoAt(YEAR_1900 + bytes.readInt32BE() * DAY + Math.round(bytes.readUInt32BE(4) / 0.3));
  if (legacy === 'smalldatetime' && bytes.length === 4)
    return isoAt(YEAR_1900 + bytes.readUInt16BE() * DAY + bytes.readUInt16BE(2) * 60_000);
  if (type.kind === 'date' && bytes.length === 3) return isoAt(YEAR_1 + bytes.readUIntLE(0, 3) * DAY);
  // The newer types begin with their precision, and put the lowest byte first.
  const size = bytes.length - (type.kind === 'time' ? 1 : 4);
  if (legacy || type.kind === 'date' || size < 3 || size > 5) return undefined;
  const [count, precision] = [bytes.readUIntLE(1, size), bytes.readUInt8()];
  const fraction = String(count % 10 ** precision)
    .padStart(precision, '0')
    .slice(0, 6)
    .replace(/0+$/, '');
  const time =
    new Date(Math.floor(count / 10 ** precision) * 1000).toISOString().slice(11, 19) +
    (fraction && `.${fraction}`);
  return type.kind === 'time' ? time : `${isoAt(YEAR_1 + bytes.readUIntLE(1 + size, 3) * DAY)} ${time}`;
}
