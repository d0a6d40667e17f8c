/** The data that is embedded in the page, and its indexes. */
import { groupBy } from '../../syntax/group-by.js';
import { inflateSync, strFromU8 } from 'fflate';
import { LISTINGS_IN_PACK } from '../packing.js';
import type { Listing } from '../../project/survey/model.js';
import type { Report, ReportObject } from '../model.js';

function embeddedText(id: string): string {
  return document.getElementById(id)?.textContent ?? '';
}

/** A large page holds its lists deflated, as base64. */
function unpacked(packed: string): string {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return strFromU8(inflateSync(bytes));
}

const fields = Object.entries(JSON.parse(embeddedText('report')) as Record<string, { packed?: string }>);

export const report = Object.fromEntries(
  fields.map(([key, value]) => [
    key,
    value.packed === undefined ? value : JSON.parse(unpacked(value.packed)),
  ]),
) as Report;
export const objectsById = new Map(report.objects.map((object) => [object.id, object]));
export const causesById = new Map(report.causes.map((cause) => [cause.id, cause]));
export const findingsByObject = groupBy(report.findings, ({ object }) => object);
export const findingsByCause = groupBy(report.findings, ({ cause }) => cause);

let listingLines: string[] | undefined;

/** The code is most of the page, so that of an object is read only when the object is opened. */
export function listingOf(object: ReportObject): Listing | undefined {
  const lines = (listingLines ??= embeddedText('listings').split('\n'));
  const index = report.objects.indexOf(object);
  const isPacked = lines[0]?.startsWith('{') === false;
  const line = lines[isPacked ? Math.floor(index / LISTINGS_IN_PACK) : index];
  if (!line) return undefined;
  return isPacked
    ? (JSON.parse(unpacked(line)) as Listing[])[index % LISTINGS_IN_PACK]
    : (JSON.parse(line) as Listing);
}
