/** Leads from the routines that a test has run back to the source, and to the warnings on it. */
import { createHash } from 'node:crypto';
import { countLineBreaks } from '../postgres/read/script.js';
import { dottedName, tokenize } from '../postgres/read/tokens.js';
import { groupBy } from '../syntax/group-by.js';
import type { Definition } from '../verify/definitions.js';
import type { Place } from '../verify/findings.js';
import type { Folder } from '../verify/folder.js';
import type { FileLine } from '../verify/model.js';
import { Places } from '../verify/places.js';
import type { TestResult } from './model.js';
import type { TapProblem } from './tap.js';

/** Calls are counted only within a transaction's own statistics, which a rollback to a savepoint leaves. */
export const CALL_COUNTS = `SELECT schemaname || '.' || funcname AS name, calls, md5(prosrc) AS body
  FROM pg_stat_xact_user_functions JOIN pg_proc ON oid = funcid
  WHERE schemaname <> 'plport' AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = funcid AND deptype = 'e')`;

export interface CallCount {
  name: string;
  calls: number;
  /** Tells overloads apart. */
  body: string;
}

export class Routines {
  private readonly byName: Map<string, Definition[]>;
  readonly places: Places;

  constructor(folder: Folder, definitions: Definition[]) {
    this.byName = groupBy(
      definitions.filter(({ body }) => body),
      ({ name }) => name,
    );
    this.places = new Places(folder);
  }

  private named(name: string): Definition[] {
    return this.byName.get(name.replace(/^public\./, '')) ?? [];
  }

  /** A call that ended in an error is not counted, but makes the routine known to the statistics. */
  calledBetween(before: CallCount[], after: CallCount[]): Definition[] {
    const earlier = new Map(before.map(({ name, body, calls }) => [`${name} ${body}`, calls]));
    return after.flatMap(({ name, body, calls }) =>
      earlier.get(`${name} ${body}`) === calls
        ? []
        : (this.named(name).findLast(
            (each) =>
              createHash('md5')
                .update(each.body?.text ?? '')
                .digest('hex') === body,
          ) ?? []),
    );
  }

  /** Of overloads, the last that has such a line. */
  at({ routine, line }: TapProblem['frames'][number]): Definition | undefined {
    const name = dottedName(tokenize(routine), 0).join('.');
    return this.named(name).findLast(({ body }) => countLineBreaks(body?.text ?? '') >= line);
  }

  placeOf(frame: TapProblem['frames'][number]): FileLine[] {
    const { statement, bodyLine } = this.at(frame) ?? {};
    return statement && bodyLine ? [this.placeAt({ statement, line: bodyLine + frame.line - 1 })] : [];
  }

  placeAt(place: Place): FileLine {
    return (
      (!place.statement.isByHand && this.places.source(place)) || {
        file: place.statement.file.path,
        line: place.line,
      }
    );
  }

  warningsOn(definitions: Definition[]): TestResult['warnings'] {
    const found = definitions.flatMap((definition) => {
      const { origin, isByHand } = definition.statement;
      const [, first = 0, , last = 0] = origin?.mappings[0] ?? [];
      const file = this.places.source(definition)?.file;
      return file === undefined || isByHand
        ? []
        : (origin?.source.warnings ?? []).flatMap(([line, code]) =>
            first <= line && line <= last ? { file, line, code } : [],
          );
    });
    return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
  }
}
