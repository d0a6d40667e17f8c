/** Follows a body up to the statement that runs a text, to learn what its variables hold there. */
import type { Span } from '../../../diagnostics/span.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { encloses } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import { perProject, type Project } from '../context.js';
import { memoize } from '../memoize.js';
import { inlinedText } from './inlined-functions.js';
import { modifiedBy, type BodyNode } from './modified-variables.js';
import { operandAt, readText, rootName, variableOf } from './read-text.js';
import { either, operandsOf, type Operand, type Template } from './template.js';

type Variables = Map<string, Template>;

/** What was known before the statement of a list that held the last target. */
interface Pause {
  index: number;
  /** The whole that was followed. Where it differs, so may what is known at the start of the list. */
  body: BodyNode[];
  variables: Variables;
  /** The operands that were not yet stale. */
  fresh: Operand[];
}

/** By the first statement of each list. Without them, a body with many dynamic statements would be followed for each. */
const pauses = perProject(() => new WeakMap<BodyNode, Pause>());

const contentsOf = memoize((block: oracle.Block): BodyNode[] => [...block.declarations, ...block.body]);

export class AssignmentFollower {
  private variables: Variables = new Map();
  private arrived = false;

  constructor(
    private readonly project: Project,
    private readonly body: BodyNode[],
    private readonly target: Span,
  ) {}

  /** The template of an expression at the target. */
  read(node: source.Expression): Template {
    this.list(this.body);
    return this.evaluate(node, false, this.arrived ? this.variables : new Map());
  }

  private evaluate(node: source.Expression, earlier: boolean, variables: Variables): Template {
    const { traits } = this.project.dialect;
    const ignoresCase = traits.ignoresCase && !this.project.options.caseSensitive;
    return readText(node, {
      traits,
      ignoresCase,
      earlier,
      known: (name) => variables.get(name),
      inlined: (call) => inlinedText(call, this.project.catalog),
    });
  }

  private holds({ span }: source.Node): boolean {
    return encloses(span, this.target);
  }

  private list(nodes: BodyNode[]): void {
    for (let index = this.resume(nodes), isPaused = false; index < nodes.length && !this.arrived; index++) {
      const node = nodes[index] as BodyNode;
      if (!isPaused && this.holds(node)) {
        this.pause(nodes, index);
        isPaused = true;
      }
      this.statement(node);
    }
  }

  private pause(nodes: BodyNode[], index: number): void {
    const fresh = [...this.variables.values()].flatMap(operandsOf).filter(({ stale }) => !stale);
    const paused = { index, body: this.body, variables: new Map(this.variables), fresh };
    pauses(this.project).set(nodes[0] as BodyNode, paused);
  }

  /** The index at which to go on, with the variables as they were there. */
  private resume(nodes: BodyNode[]): number {
    const paused = nodes[0] && pauses(this.project).get(nodes[0]);
    if (!paused || !isSameList(paused.body, this.body)) return 0;
    let holder = paused.index;
    while (holder < nodes.length && !this.holds(nodes[holder] as BodyNode)) holder++;
    if (holder >= nodes.length) return 0;
    this.variables = new Map(paused.variables);
    for (const operand of paused.fresh) operand.stale = false;
    return paused.index;
  }

  private statement(node: BodyNode): void {
    switch (node.kind) {
      case 'setVariable': {
        const { variable: left, value: right, operator, span } = node;
        return this.assign(
          left.name.name,
          operator ? { kind: 'binary', span, operator, left, right } : right,
        );
      }
      case 'declare':
        for (const each of node.variables) {
          if (each.kind === 'variableDeclaration' && each.value) this.assign(each.name.name, each.value);
        }
        return;
      case 'variableDeclaration':
        return this.declare(node);
      case 'assignment': {
        const name = variableOf(node.target);
        return name && !this.holds(node) ? this.assign(name, node.value) : this.other(node);
      }
      case 'queryStatement':
        return this.select(node);
      case 'if':
        return this.branch(node);
      case 'block':
        return 'handlers' in node
          ? this.handled(
              node,
              contentsOf(node),
              node.handlers.map((handler) => handler.body),
            )
          : this.list(node.body);
      case 'tryCatch':
        return this.handled(node, node.body, [node.handler]);
      case 'while':
        return this.uncertain(node, [[node.body]]);
      case 'loop':
        return this.uncertain(node, [node.body]);
      case 'caseStatement':
        return this.uncertain(node, [...node.branches.map((branch) => branch.body), node.otherwise ?? []]);
      case 'label':
        // A `GOTO` may arrive here with any values.
        return this.project.dialect.traits.labelsAreGotoTargets ? this.variables.clear() : undefined;
      default:
        return this.other(node);
    }
  }

  private declare(node: oracle.VariableDeclaration): void {
    const { name } = node.name;
    if (node.value) this.assign(name, node.value);
    else this.variables.set(name, []);
  }

  private select(node: source.QueryStatement): void {
    const { body } = node.query;
    if (
      body.kind !== 'select' ||
      body.from.length > 0 ||
      body.where ||
      !body.items.every((item) => item.assign)
    )
      return this.other(node);
    for (const { assign, value: right, span } of body.items) {
      if (!assign) continue;
      const { variable: left, operator } = assign;
      this.assign(left.name.name, operator ? { kind: 'binary', span, operator, left, right } : right);
    }
  }

  private assign(variable: string, value: source.Expression): void {
    const template = this.evaluate(value, true, this.variables);
    const isBuilt = template.some((part) => part.kind !== 'hole');
    this.variables.set(variable, template);
    this.markStale([variable]);
    if (!isBuilt) this.variables.delete(variable);
  }

  private branch(node: tsql.If | oracle.If): void {
    const branches = 'then' in node ? [{ condition: node.condition, body: [node.then] }] : node.branches;
    const otherwise: BodyNode[] =
      'then' in node ? (node.otherwise ? [node.otherwise] : []) : (node.otherwise ?? []);
    const taken = [...branches.map((branch) => branch.body), otherwise].find((body) =>
      body.some((each) => this.holds(each)),
    );
    if (taken) return this.list(taken);
    const before = this.variables;
    const after = (body: BodyNode[]): Variables | undefined => {
      this.variables = new Map(before);
      this.list(body);
      return leaves(body) ? undefined : this.variables;
    };
    const modified = modifiedBy(node, this.project.callGraph);
    const merged = branches.reduceRight((rest, { condition, body }) => {
      const operand = operandAt(condition, true);
      operand.stale ||= mentions(operand, modified);
      const then = after(body);
      return then && rest ? merge(operand, then, rest) : (then ?? rest);
    }, after(otherwise));
    this.variables = merged ?? before;
  }

  private handled(node: BodyNode, body: BodyNode[], handlers: BodyNode[][]): void {
    if (handlers.flat().some((each) => this.holds(each))) return this.uncertain(node, handlers);
    this.list(body);
    if (this.arrived) return;
    const locals = node.kind === 'block' && 'declarations' in node ? node.declarations : [];
    if (handlers.length > 0 || locals.length > 0) this.forget(modifiedBy(node, this.project.callGraph));
  }

  /** A statement that may run any part of itself any number of times. */
  private uncertain(node: BodyNode, lists: BodyNode[][]): void {
    this.forget(modifiedBy(node, this.project.callGraph));
    this.list(lists.find((list) => list.some((each) => this.holds(each))) ?? []);
  }

  private other(node: BodyNode): void {
    if (this.holds(node)) this.arrived = true;
    else this.forget(modifiedBy(node, this.project.callGraph));
  }

  private forget(names: string[]): void {
    this.markStale(names);
    for (const name of names) this.variables.delete(name);
  }

  private markStale(names: string[]): void {
    if (names.length === 0) return;
    for (const template of this.variables.values()) {
      for (const operand of operandsOf(template)) operand.stale ||= mentions(operand, names);
    }
  }
}

function isSameList(left: BodyNode[], right: BodyNode[]): boolean {
  return (
    left === right || (left.length === right.length && left.every((node, index) => node === right[index]))
  );
}

function mentions({ node }: Operand, names: string[]): boolean {
  return contains<source.Expression>(node, (each) => names.includes(rootName(each) ?? ''));
}

/** Whether the statements after a branch are never reached from it. */
function leaves(body: BodyNode[]): boolean {
  const last = body.at(-1);
  if (last?.kind === 'block' && !('handlers' in last)) return leaves(last.body);
  return last?.kind === 'return' || last?.kind === 'throw' || last?.kind === 'raise' || last?.kind === 'goto';
}

function merge(condition: Operand, then: Variables, otherwise: Variables): Variables {
  const merged: Variables = new Map();
  for (const [name, held] of then) {
    const other = otherwise.get(name);
    if (!other) continue;
    merged.set(name, held === other ? held : either(condition, held, other));
  }
  return merged;
}
