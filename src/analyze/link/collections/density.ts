/** The ways of filling an associative array that are sure to leave no gap. */
import type * as source from '../../../syntax/index.js';
import { identifier, nameAt, namesOf, type CodeNode } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { listsOf } from '../../../syntax/plsql-statements.js';
import { contains, rewrite, sameTree, walk } from '../../../syntax/walk.js';
import { methodCalled, partOf, targetsOf } from '../../assignment-targets.js';
import type { CallGraph } from '../call-graph.js';

export interface Element {
  collection: source.Expression;
  index: source.Expression;
}

/** Each element that storing into a target sets: `a(i).b(j)` sets two. */
export function elementsSet(target: source.Expression): Element[] {
  const part = partOf(target);
  if (!part) return [];
  return [...elementsSet(part.whole), ...(part.index ? [{ collection: part.whole, index: part.index }] : [])];
}

function setBy(node: oracle.Statement | undefined): Element[] {
  return node?.kind === 'assignment' ? elementsSet(node.target) : [];
}

export function isMethod(
  node: source.Expression,
  collection: source.Expression,
  ...names: string[]
): boolean {
  const method = methodCalled(node);
  return method !== undefined && names.includes(method.name.name) && sameTree(method.object, collection);
}

function numberOf(node: source.Expression | undefined): number | undefined {
  return node?.kind === 'literal' && node.type === 'number' ? Number(node.value) : undefined;
}

/** The `x` of `x + 1`. */
function incremented(node: source.Expression): source.Expression | undefined {
  return node.kind === 'binary' && node.operator === '+' && numberOf(node.right) === 1
    ? node.left
    : undefined;
}

/** The `t` of `t.COUNT + 1`, or of `NVL(t.LAST, 0) + 1`. */
function appendedTo(index: source.Expression): source.Expression | undefined {
  const size = incremented(index);
  const isGuarded =
    size?.kind === 'call' &&
    ['nvl', 'coalesce'].includes(size.name[0]?.name ?? '') &&
    numberOf(size.arguments[1]?.value) === 0;
  const read = isGuarded ? size.arguments[0]?.value : size;
  const method = read && methodCalled(read);
  return method?.name.name === 'count' || (isGuarded && method?.name.name === 'last')
    ? method?.object
    : undefined;
}

export function isAlwaysDense({ collection, index }: Element): boolean {
  return numberOf(index) === 1 || sameTree(appendedTo(index), collection);
}

/** Whether the code may replace a variable, or take elements from it. */
export function mayChange(variable: source.Expression, code: unknown, callGraph: CallGraph): boolean {
  return contains<CodeNode>(
    code,
    (node) =>
      targetsOf(node, callGraph).some((target) => sameTree(target, variable)) ||
      (node.kind === 'callStatement' && isMethod(node.call, variable, 'delete', 'trim')),
  );
}

/** The collection that a loop's bounds keep to: `1 .. t.COUNT`, or `t.FIRST .. t.LAST`. */
export function boundedBy({ low, high }: oracle.ValueRange): source.Expression | undefined {
  const collection = methodCalled(high)?.object;
  const isWithin =
    collection &&
    isMethod(high, collection, 'count', 'last') &&
    (numberOf(low) === 1 || isMethod(low, collection, 'first'));
  return isWithin ? collection : undefined;
}

/** The elements that are known, at some place, to exist or to be the next. */
export class Dense {
  constructor(
    private readonly callGraph: CallGraph,
    private readonly elements: Element[] = [],
  ) {}

  has({ collection, index }: Element): boolean {
    const number = numberOf(index) ?? 0;
    return this.elements.some(
      (each) =>
        sameTree(each.collection, collection) &&
        (sameTree(each.index, index) || (number > 0 && number <= (numberOf(each.index) ?? 0) + 1)),
    );
  }

  /** What still holds wherever this code has got to. */
  during(code: unknown): Dense {
    if (this.elements.length === 0) return this;
    const holds = ({ collection, index }: Element): boolean =>
      ![collection, index].some((each) => mayChange(each, code, this.callGraph));
    return new Dense(this.callGraph, this.elements.filter(holds));
  }

  inLoop({ control, body }: oracle.Loop): Dense {
    if (control?.kind !== 'rangeControl') return this;
    const index = nameAt(control.low, control.index);
    // A loop that counts up from 1, and sets an element on every pass, fills the collection in order.
    const fills =
      numberOf(control.low) === 1 &&
      !control.reverse &&
      !control.step &&
      !contains(body, ({ kind }) => kind === 'continue' || kind === 'goto');
    const filled = (fills ? body : []).flatMap(setBy).filter((each) => sameTree(each.index, index));
    const over = boundedBy(control);
    const outer = this.elements.filter((each) => !sameTree(each.index, index));
    return new Dense(this.callGraph, [
      ...outer,
      ...filled,
      ...(over ? [{ collection: over, index }] : []),
    ]).during(body);
  }

  /** `blockOf` gives the block that declares a variable. */
  after(
    node: oracle.Statement,
    next: oracle.Statement | undefined,
    blockOf: (variable: source.Expression) => oracle.Block | undefined,
  ): Dense {
    if (node.kind === 'label') return new Dense(this.callGraph);
    if (node.kind !== 'assignment') return this;
    const { target, value } = node;
    const appended = appendedTo(value);
    if (!appended && !incremented(value) && setBy(node).length === 0) return this;
    const counted = setBy(next).filter(
      (each) =>
        sameTree(each.index, target) &&
        sameTree(incremented(value), target) &&
        counterStart(each, blockOf(target), this.callGraph) === 0,
    );
    // Once an element exists, so does a last one, and the next number follows without a gap.
    const following = setBy(node).flatMap(({ collection, index }) =>
      [
        ...['count', 'last'].map((name) => nameAt(collection, ...namesOf(collection), identifier(name))),
        ...(numberOf(index) ? [index] : []),
      ].map((each) => ({ collection, index: each })),
    );
    const isSuperseded = (old: Element): boolean =>
      following.some(
        ({ collection, index }) =>
          sameTree(collection, old.collection) &&
          (sameTree(index, old.index) || (numberOf(old.index) ?? Infinity) < (numberOf(index) ?? 0)),
      );
    return new Dense(this.callGraph, [
      ...this.elements.filter((each) => !isSuperseded(each)),
      ...following,
      ...counted,
      ...(appended ? [{ collection: appended, index: target }] : []),
    ]);
  }
}

/**
 * Where the index is a counter that never runs ahead of the collection, its first value. One that starts at 0 is raised
 * just before each new element is set, and one that starts at 1 just after. Both may be emptied together.
 */
export function counterStart(
  element: Element,
  block: oracle.Block | undefined,
  callGraph: CallGraph,
): number | undefined {
  const { collection, index } = element;
  const declaration = block?.declarations.find(
    (each) => each.kind === 'variableDeclaration' && sameTree([each.name], namesOf(index)),
  );
  const start = declaration?.kind === 'variableDeclaration' ? numberOf(declaration.value) : undefined;
  if (!block || (start !== 0 && start !== 1)) return undefined;
  const sets = (node: oracle.Statement | undefined): boolean =>
    setBy(node).some((each) => sameTree(each, element));
  const isOfIndex = (node: oracle.Statement | undefined): node is oracle.Assignment =>
    node?.kind === 'assignment' && sameTree(node.target, index);
  const resets = (node: oracle.Statement | undefined): boolean =>
    isOfIndex(node) && numberOf(node.value) === start;
  const approved = new Set<CodeNode>();
  walk<oracle.Statement | oracle.Subprogram>(block, (holder) => {
    // A handler could go on after the counter was raised for an element that failed.
    if (
      holder.kind === 'subprogram' ||
      (start === 0 && holder.kind === 'block' && holder !== block && holder.handlers.length > 0)
    )
      return false;
    for (const list of listsOf(holder))
      list.forEach((node, at) => {
        const steps =
          isOfIndex(node) &&
          sameTree(incremented(node.value), index) &&
          sets(list[start === 0 ? at + 1 : at - 1]);
        const empties =
          node.kind === 'callStatement' &&
          node.call.kind === 'name' &&
          isMethod(node.call, collection, 'delete') &&
          [list[at - 1], list[at + 1]].some(resets);
        if (steps || empties || resets(node)) approved.add(node);
      });
    return true;
  });
  const others = rewrite<CodeNode, oracle.Block>(block, (node) =>
    approved.has(node) ? { kind: 'null' } : undefined,
  );
  return [collection, index].some((each) => mayChange(each, others, callGraph)) ? undefined : start;
}
