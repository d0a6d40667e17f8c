/** What `--plain` gives up, noted at each place where it could show. */
import type { DiagnosticKind } from '../diagnostic.js';

function givenUp(code: string, setting: string, message: string): DiagnosticKind {
  return {
    code,
    severity: 'note',
    message,
    advice: `If that matters to your data, set "emulate": { "${setting}": true }.`,
    effortMinutes: 0,
  };
}

export const blanksCount = givenUp(
  'PL3500',
  'trailingBlanks',
  'trailing blanks count in this comparison, where SQL Server ignores them',
);
export const textNotCut = givenUp(
  'PL3501',
  'truncation',
  'a text that is too long for this variable stays whole, where SQL Server cuts it',
);
export const rangeNotChecked = givenUp(
  'PL3502',
  'smallRanges',
  'this tinyint takes any smallint, where SQL Server refuses what is not from 0 to 255',
);
export const overflowNotMarked = givenUp(
  'PL3503',
  'overflowMarks',
  'a number that is too long for this text stays whole, where SQL Server gives * or an error',
);
export const datetimeNotRounded = givenUp(
  'PL3504',
  'datetimeRounding',
  'this datetime keeps its milliseconds, which SQL Server rounds to .000, .003 or .007',
);
