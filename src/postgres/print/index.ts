/** The target tree as text. */
import type * as pg from '../tree/index.js';
import { commented } from './comments.js';
import { expression } from './expressions.js';
import { concat, lines, lineSuffixBoundary, render, type Doc } from './layout.js';
import { withOrigin } from './origins.js';
import { plStatement } from './procedural.js';
import { statement } from './statements.js';

export { objectName as printObjectName } from './names.js';
export { typeName as printType } from './types.js';

const SET_APART = new Set<pg.Statement['kind']>([
  'createTable',
  'createView',
  'createCompositeType',
  'createRoutine',
  'createTrigger',
  'do',
  'commentOnly',
]);

function terminated(node: pg.Statement): Doc {
  if (node.kind === 'commentOnly') return statement(node);
  if (node.kind === 'verbatim') return commented(node, withOrigin(node, statement(node)));
  // psql would take a comment on the line of `\gexec` for its argument.
  if (node.kind === 'queryStatement' && node.executeResult)
    return lines(commented(node, withOrigin(node, statement(node))), '\\gexec');
  return commented(node, withOrigin(node, concat(statement(node), ';')));
}

interface Printed {
  node: pg.Statement;
  text: string;
}

function needsEmptyLine(above: Printed, below: Printed): boolean {
  const { kind, comments } = below.node;
  if (
    comments?.blankBefore ||
    comments?.leading?.length ||
    SET_APART.has(above.node.kind) ||
    SET_APART.has(kind)
  )
    return true;
  return above.node.kind !== kind && (above.text.includes('\n') || below.text.includes('\n'));
}

/** A script for psql. */
export function printStatements(nodes: readonly pg.Statement[]): string {
  let script = '';
  let above: Printed | undefined;
  for (const node of nodes) {
    const below = { node, text: render(terminated(node)) };
    if (below.text === '') continue;
    script += `${above && needsEmptyLine(above, below) ? '\n' : ''}${below.text}\n`;
    above = below;
  }
  return script;
}

/** A comment at the end is followed by a line break, so that more text can be appended. */
function fragment(doc: Doc): string {
  return render([doc, lineSuffixBoundary]);
}

/** One statement without its semicolon, as `EXECUTE` takes it. */
export function printStatement(node: pg.Statement): string {
  return node.kind === 'commentOnly' ? printStatements([node]) : fragment(commented(node, statement(node)));
}

export function printExpression(node: pg.Expression): string {
  return fragment(expression(node));
}

/** The body of a routine, without its quotes. */
export function printBlock(node: pg.Block): string {
  return `\n${fragment(plStatement(node))}\n`;
}
