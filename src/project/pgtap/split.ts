/** Takes the converted test code out of the scripts for production. */
import { movedToTests } from '../../diagnostics/catalogue/tests.js';
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { userSpan, type SourceFile } from '../../diagnostics/span.js';
import type * as pg from '../../postgres/tree/index.js';
import type { TopLevelStatement, Unit } from '../../syntax/index.js';
import type { ConvertedScript } from '../../transform/shared/conversion.js';

export interface TestStatement {
  statement: pg.Statement;
  file: SourceFile;
  /** The key of its suite, or `SHARED`. */
  owner: string;
}

/** A script that holds nothing else goes. */
export function withoutTestCode(
  scripts: ConvertedScript[],
  owners: ReadonlyMap<Unit<TopLevelStatement>, string>,
  unitsOf: (file: SourceFile) => Unit<TopLevelStatement>[],
): { scripts: ConvertedScript[]; tests: TestStatement[]; notes: Diagnostic[] } {
  const [tests, notes]: [TestStatement[], Diagnostic[]] = [[], []];
  const kept = scripts.flatMap((script) => {
    const units = owners.size > 0 ? unitsOf(script.file) : [];
    const first = units.find((unit) => owners.has(unit));
    if (!first) return script;
    notes.push(diagnose(movedToTests, first.statements[0]?.span ?? first.span));
    let unit = units[0];
    const statements = script.statements.filter((statement) => {
      const start = statement.span && userSpan(statement.span).start;
      // What has no place of its own goes with the statement before it.
      if (start !== undefined) unit = units.findLast(({ span }) => userSpan(span).start <= start) ?? unit;
      const owner = unit && owners.get(unit);
      if (owner !== undefined) tests.push({ statement, file: script.file, owner });
      return owner === undefined;
    });
    return units.every((each) => owners.has(each)) ? [] : { ...script, statements };
  });
  return { scripts: kept, tests, notes };
}
