/** A part of a text may have another value by the time the text is run, so it is saved where the source reads it. */
import { everyStatement, replaceStatements, type List } from '../../../postgres/statement-lists.js';
import type * as source from '../../../syntax/index.js';
import { encloses } from '../../../syntax/parts.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { Body } from '../body.js';
import type { Context } from '../context.js';
import type { BodyNode } from './modified-variables.js';

/** PL/SQL may read it in a declaration, before which no statement can stand. */
export function canCapture({ span }: source.Node, body: BodyNode[], context: Context): boolean {
  const isDeclared = contains<BodyNode>(
    body,
    (each) => each.kind === 'variableDeclaration' && encloses(each.span, span),
  );
  return context.body !== undefined && (context.project.dialect.traits.variablesOutliveBlocks || !isDeclared);
}

/** The list with the body's captures, each before the statement that it was read from. */
export function withCaptures(list: List, body: Body): List {
  return body.captures.splice(0).reduce((statements, { at, saving }) => {
    const holders = everyStatement(statements).filter((each) => encloses(each.span, at));
    const innermost = holders.filter(({ span }) => span === holders.at(-1)?.span);
    const reader =
      innermost.find((each) => contains(each, (node) => sameTree(node, saving.value))) ?? innermost[0];
    return replaceStatements(statements, (each) => (each === reader ? [saving, each] : undefined));
  }, list);
}
