/** The annotations of utPLSQL: comments of the form `--%name(text)` in a package's specification. */
import { lastLineOf, positionOf, textOf } from '../../diagnostics/span.js';
import type * as oracle from '../../syntax/oracle.js';

export interface Annotation {
  name: string;
  text?: string;
}

/** Those that stand together: before a procedure, with no other line between, or else on their own. */
export interface Annotated {
  annotations: Annotation[];
  procedure?: oracle.Subprogram;
}

const ANNOTATION = /^\s*--\s*%(\w+)\s*(?:\((.*)\))?/;
const OF_PACKAGE = ['suite', 'suitepath', 'context', 'endcontext', 'name'];

export function annotationsOf(specification: oracle.Package): Annotated[] {
  const procedures = specification.declarations.filter((each) => each.kind === 'subprogram');
  const first = positionOf(specification.span).line;
  const found: Annotated[] = [];
  let waiting: Annotation[] = [];
  textOf(specification.span)
    .split('\n')
    .forEach((line, index) => {
      const [, name, text] = ANNOTATION.exec(line) ?? [];
      if (name) return void waiting.push({ name: name.toLowerCase(), text: text?.trim() });
      const procedure =
        waiting.length > 0 ? procedures.find(({ span }) => lastLineOf(span) >= first + index) : undefined;
      const isNext = procedure && positionOf(procedure.span).line === first + index;
      const cut = isNext
        ? waiting.findLastIndex((each) => OF_PACKAGE.includes(each.name)) + 1
        : waiting.length;
      if (cut > 0) found.push({ annotations: waiting.slice(0, cut) });
      if (cut < waiting.length) found.push({ annotations: waiting.slice(cut), procedure });
      waiting = [];
    });
  return found;
}

export function listed(text: string | undefined): string[] {
  return (text ?? '')
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
}
