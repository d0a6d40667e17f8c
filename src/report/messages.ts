/** What the catalogue tells about the message of a diagnostic. */
import { kindOf } from '../diagnostics/catalogue/index.js';
import type { Finding } from './model.js';

const HOLE = /\{\d\}/;

/** The codes whose messages hold only names and plport's own words. Any other that has details may quote code. */
const NAMES_ONLY = new Set(
  `PL1020 PL1021 PL1030 PL1031 PL1010 PL2002 PL2003 PL2004 PL2005 PL2010 PL2011 PL2012 PL2013 PL2020 PL2031 PL2032 PL2111
  PL2302 PL2310 PL3400 PL4000 PL4001 PL4002 PL4400 PL4420 PL4430 PL4450 PL5002 PL5003 PL5004`.split(/\s+/),
);

/** What was put into the first hole of a message. */
export function subjectOf({ code, message }: Pick<Finding, 'code' | 'message'>): string {
  const [opening = '', closing = ''] = kindOf(code)?.message.split(HOLE) ?? [];
  const end = closing === '' ? -1 : message.indexOf(closing, opening.length);
  return message.slice(opening.length, end < 0 ? undefined : end);
}

export function mayQuoteSource(code: string): boolean {
  return !NAMES_ONLY.has(code) && HOLE.test(kindOf(code)?.message ?? '{0}');
}
