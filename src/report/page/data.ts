/** The data that is embedded in the page, and its indexes. */
import { groupBy } from '../../syntax/group-by.js';
import type { Listing } from '../../project/survey/model.js';
import type { Report, ReportObject } from '../model.js';

function embeddedText(id: string): string {
  return document.getElementById(id)?.textContent ?? '';
}

export const report = JSON.parse(embeddedText('report')) as Report;
export const objectsById = new Map(report.objects.map((object) => [object.id, object]));
export const causesById = new Map(report.causes.map((cause) => [cause.id, cause]));
export const findingsByObject = groupBy(report.findings, ({ object }) => object);
export const findingsByCause = groupBy(report.findings, ({ cause }) => cause);

let listingLines: string[] | undefined;

/** The code is most of the page, so that of an object is read only when the object is opened. */
export function listingOf(object: ReportObject): Listing | undefined {
  const line = (listingLines ??= embeddedText('listings').split('\n'))[report.objects.indexOf(object)];
  return line ? (JSON.parse(line) as Listing) : undefined;
}
