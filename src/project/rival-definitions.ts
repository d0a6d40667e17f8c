/** Finds objects that two files define differently, where only the files' names decide which definition counts. */
import { definedTwice } from '../diagnostics/catalogue/project.js';
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic.js';
import { positionOf, userSpan, type SourceFile, type Span } from '../diagnostics/span.js';
import type * as pg from '../postgres/tree/index.js';
import { sameTree } from '../syntax/walk.js';
import type { OrderedScript } from './order/index.js';
import { summarize } from './order/summary.js';
import { walkStatements } from './order/uses.js';

interface Definition {
  node: pg.PlStatement;
  span: Span;
  /** It replaces what exists. Any other definition is then skipped, or fails. */
  replaces: boolean;
}

const DEFINING = [
  'createTable',
  'createView',
  'createRoutine',
  'createCompositeType',
  'createDomain',
  'createSequence',
];

function placeOf({ span }: Definition): string {
  return `${span.file.path}:${positionOf(span).line}`;
}

function differ({ node: left }: Definition, { node: right }: Definition): boolean {
  return !sameTree({ ...left, replace: true }, { ...right, replace: true });
}

/** `searchOf` gives the folder or the glob that alone has placed a file. */
export function rivalDefinitions(
  scripts: OrderedScript[],
  searchOf: (file: SourceFile) => string | undefined,
): Diagnostic[] {
  const searches = new Map(scripts.map(({ file }) => [file.path, searchOf(file)]));
  if (![...searches.values()].some(Boolean)) return [];
  /** For each object, the last definition in each file. */
  const objects = new Map<string, { name: string; byFile: Map<string, Definition> }>();
  const dropped = new Set<string>();
  for (const { statement, summary: whole } of scripts.flatMap(({ items }) => items)) {
    whole.drops.forEach((key) => dropped.add(key));
    if (whole.provides.length === 0 || statement.kind === 'verbatim') continue;
    walkStatements(statement.kind === 'do' ? statement.body : { ...statement, body: undefined }, (found) => {
      const node = statement.kind === 'do' ? found : (statement as pg.PlStatement);
      const span = node.span ?? statement.span;
      if (
        !span ||
        !DEFINING.includes(node.kind) ||
        ('persistence' in node && node.persistence === 'temporary')
      )
        return;
      const {
        provides: [key = ''],
        signature = '',
        subject = '',
      } = node === statement ? whole : summarize(node as pg.Statement);
      if (subject.startsWith('pg_temp.')) return;
      const object = objects.get(key + signature) ?? { name: subject, byFile: new Map<string, Definition>() };
      const replaces =
        dropped.delete(key) ||
        node.kind === 'createRoutine' ||
        (node.kind === 'createView' && node.replace === true);
      const own = userSpan(span);
      object.byFile.delete(own.file.path);
      object.byFile.set(own.file.path, { node, span: own, replaces });
      objects.set(key + signature, object);
    });
  }
  return [...objects.values()].flatMap(({ name, byFile }) => {
    const all = [...byFile.values()];
    const deployed = all.findLast(({ replaces }, index) => replaces || index === 0);
    const search = deployed && searches.get(deployed.span.file.path);
    if (!deployed || !search) return [];
    return all
      .filter((each) => searches.get(each.span.file.path) === search && differ(each, deployed))
      .map((each) => diagnose(definedTwice, each.span, name, placeOf(each), placeOf(deployed)));
  });
}
