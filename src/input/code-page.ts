/** The code page of a file that is not Unicode. */
import type * as Chardet from 'chardet';
import { createRequire } from 'node:module';

const WESTERN = 'Windows-1252';

/** What the detector's names for the scripts other than Latin mean in a file from Windows. */
const CODE_PAGES = new Map([
  ['windows-1251', 'Windows-1251'],
  ['KOI8-R', 'KOI8-R'],
  ['windows-1253', 'Windows-1253'],
  ['ISO-8859-7', 'Windows-1253'],
  ['windows-1255', 'Windows-1255'],
  ['ISO-8859-8', 'Windows-1255'],
  ['windows-1256', 'Windows-1256'],
  ['Shift_JIS', 'Shift_JIS'],
  ['EUC-JP', 'EUC-JP'],
  ['EUC-KR', 'EUC-KR'],
  ['GB18030', 'GB18030'],
  ['Big5', 'Big5'],
]);

const SAMPLE_LENGTH = 65536;
const ENOUGH_LETTERS = 20;

/** The detector's confidence in an encoding that the bytes only do not rule out. */
const MERELY_POSSIBLE = 10;

export function guessedCodePage(bytes: Uint8Array): string {
  // The detector would take the keywords for English.
  const words =
    Buffer.from(bytes)
      .toString('latin1')
      .match(/[\x80-\xff][\x40-\x7e]?(?:[\x80-\xff][\x40-\x7e]?)+/g) ?? [];
  const inWords = words.reduce(
    (sum, word) => sum + (word.length > 3 ? word.replace(/\p{ASCII}/gu, '').length : 0),
    0,
  );
  // Latin script has its accented letters one by one, and its code pages cannot be told apart by a few of them.
  if (inWords * 2 <= bytes.filter((byte) => byte > 0x7f).length) return WESTERN;
  // A few words tell nothing, and of the code pages that they fit, the Cyrillic one is the commonest.
  if (inWords < ENOUGH_LETTERS && words.every((word) => /^[\xc0-\xff\xa8\xb8]+$/.test(word)))
    return 'Windows-1251';
  const { analyse } = createRequire(import.meta.url)('chardet') as typeof Chardet;
  const matches = analyse(Buffer.from(` ${words.join(' ').slice(0, SAMPLE_LENGTH)} `, 'latin1'));
  const [best] = matches.flatMap(({ name, confidence }) =>
    confidence > MERELY_POSSIBLE ? (CODE_PAGES.get(name) ?? []) : [],
  );
  return best ?? WESTERN;
}
