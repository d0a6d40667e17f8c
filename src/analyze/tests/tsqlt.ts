/** tSQLt: a test class is a marked schema, and its tests are the procedures whose names begin with `test`. */
import { textOf } from '../../diagnostics/span.js';
import { groupBy } from '../../syntax/group-by.js';
import type * as source from '../../syntax/index.js';
import { calledName } from '../../syntax/names.js';
import { argumentOf } from '../../syntax/parts.js';
import type * as tsql from '../../syntax/tsql.js';
import { walk } from '../../syntax/walk.js';
import type { Suite, TestCase } from './model.js';

export const TSQLT = 'tsqlt';

/** An argument that is a string, or a bare name, which `EXEC` takes for one. */
export function writtenText(node: source.Expression | undefined): string | undefined {
  if (node?.kind === 'name') return node.parts.map(({ written }) => written).join('.');
  return node?.kind === 'literal' && node.type !== 'null' ? node.value : undefined;
}

/** The name of the class that a statement makes. */
export function classMadeBy(node: source.TopLevelStatement): string | undefined {
  if (node.kind === 'createSchema')
    return /tsqlt\.testclass/i.test(textOf(node.span)) ? node.name.written : undefined;
  if (node.kind !== 'execute') return undefined;
  const text = (parameter: string, index: number): string | undefined =>
    writtenText(argumentOf(parameter, index, node.arguments)?.value);
  const { schema, name } = calledName(node) ?? {};
  if (schema?.name === TSQLT && name?.name === 'newtestclass')
    return text('@classname', 0)?.replace(/^\[(.*)\]$/, '$1');
  return name?.name === 'sp_addextendedproperty' && text('@name', 0)?.toLowerCase() === 'tsqlt.testclass'
    ? text('@level0name', 3)
    : undefined;
}

const SKIP = /--\[@tSQLt:SkipTest\]\(N?'(.*)'\)/i;

export function tsqltSuites(statements: source.TopLevelStatement[]): Suite[] {
  const classes = new Map<string, string>();
  const procedures: tsql.Procedure[] = [];
  walk<source.TopLevelStatement>(statements, (node) => {
    const made = classMadeBy(node);
    if (made) classes.set(made.toLowerCase(), made);
    if (node.kind === 'procedure') procedures.push(node);
    return node.kind !== 'procedure';
  });
  const bySchema = groupBy(procedures, ({ name }) => name.schema?.name);
  return Array.from(classes, ([key, name]): Suite => {
    // A later definition takes the place of an earlier one.
    const own = [...new Map(bySchema.get(key)?.map((each) => [each.name.name.name, each])).values()];
    const before = own.flatMap((each) => (each.name.name.name === 'setup' ? each.span : []));
    const items = own
      .filter((each) => each.name.name.name.startsWith('test'))
      .map(({ name: { name: test }, span, comments }): TestCase => ({
        kind: 'test',
        name: test.written,
        span,
        routine: span,
        before,
        after: [],
        skip: SKIP.exec(comments?.leading?.join('\n') ?? '')?.[1],
        labels: [],
      }));
    return { key, name, root: { kind: 'group', beforeAll: [], afterAll: [], items }, parents: [] };
  });
}
