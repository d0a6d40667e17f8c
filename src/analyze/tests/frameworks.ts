/** The source of tSQLt or utPLSQL itself, which projects often keep beside their tests. */
import { frameworkLeftOut } from '../../diagnostics/catalogue/tests.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { lastLineOf, positionOf } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { MENTIONS_FRAMEWORK } from './test-code.js';
import { TSQLT } from './tsqlt.js';

/** A user's own assertions may stand in the schema too. */
const OF_TSQLT =
  /^(?:private_|run|newtestclass$|faketable$|fail$|assertequals$|spyprocedure$|info$|testresult$|(?:enable|install|remove)(?:external|assembly)|prepareserver$)/;
const UTPLSQL_HEADING = /^\s*utPLSQL - Version 3\s*$/m;

function definedName(node: source.TopLevelStatement): source.ObjectName | undefined {
  return /^(?:procedure|function|createTable|createView|package|packageBody|createSubprogram)$/.test(
    node.kind,
  )
    ? (node as { name: source.ObjectName }).name
    : undefined;
}

function isOfFramework({ schema, name }: source.ObjectName, text: string): boolean {
  if (schema?.name === TSQLT) return OF_TSQLT.test(name.name);
  return name.name === 'ut' || (name.name.startsWith('ut_') && UTPLSQL_HEADING.test(text));
}

/** The script without the framework's units, and with a note if it had any. */
export function withoutFramework<Statement extends source.TopLevelStatement>(
  script: source.Script<Statement>,
): source.Script<Statement> {
  const { file, units } = script;
  const hasHeading = UTPLSQL_HEADING.test(file.text) && !/--\s*%suite/.test(file.text);
  if (!hasHeading && !MENTIONS_FRAMEWORK.test(file.text)) return script;
  const namesOf = ({ statements }: source.Unit<Statement>): source.ObjectName[] =>
    statements.flatMap((each) => definedName(each) ?? []);
  const names = units.flatMap(namesOf);
  if (!hasHeading && !names.some((each) => isOfFramework(each, file.text))) return script;
  const belongs = (name: source.ObjectName): boolean =>
    name.schema?.name === TSQLT || isOfFramework(name, file.text);
  // The statements between the definitions install the framework too, unless the file holds more than that.
  const gone = names.every(belongs) ? units : units.filter((unit) => namesOf(unit).some(belongs));
  const [first] = gone;
  if (!first) return script;
  const lines = gone.map(({ span }) => [positionOf(span).line, lastLineOf(span)] as const);
  const kept =
    gone === units
      ? []
      : script.diagnostics.filter(({ line }) => !lines.some(([from, to]) => from <= line && line <= to));
  return {
    ...script,
    units: gone === units ? [] : units.filter((unit) => !gone.includes(unit)),
    diagnostics: [
      diagnose(
        frameworkLeftOut,
        first.span,
        names.some(({ schema }) => schema?.name === TSQLT) ? 'tSQLt' : 'utPLSQL',
      ),
      ...kept,
    ],
  };
}
