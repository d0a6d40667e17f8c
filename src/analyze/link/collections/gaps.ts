/** Finds the collections that may get gaps, and so cannot be arrays. */
import type * as source from '../../../syntax/index.js';
import { nameAt, type CodeNode } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { listsOf } from '../../../syntax/plsql-statements.js';
import { contains, sameTree, walkKinds } from '../../../syntax/walk.js';
import { methodCalled, STORING, targetsOf } from '../../assignment-targets.js';
import type { CallGraph } from '../call-graph.js';
import { Names } from './declared-types.js';
import { counterStart, Dense, elementsSet, isAlwaysDense, mayChange, type Element } from './density.js';

type Subject = oracle.TypeDefinition | oracle.VariableDeclaration;
type Visited = CodeNode | oracle.ScriptStatement | oracle.Declaration;

const CODE = ['block', 'createSubprogram', 'package', 'packageBody', 'typeBody', 'trigger'];
const INSPECTED = new Set([...STORING, 'callStatement', 'subprogram', 'block', 'if', 'loop']);

function isAssociative(node: oracle.TypeDefinition): boolean {
  return node.kind === 'tableType' && node.indexBy !== undefined;
}

/** Whether a variable's gaps can reach another variable or a routine. */
function isPassedOn(variable: source.Expression, block: oracle.Block): boolean {
  const isIt = (value: unknown): boolean => sameTree(value, variable);
  return contains<Visited>(block, (node) => {
    if (node.kind === 'call' || node.kind === 'member')
      return (node.arguments ?? []).some(({ value }) => isIt(value));
    if (node.kind === 'case') return contains(node, isIt);
    return (
      (node.kind === 'assignment' || node.kind === 'variableDeclaration' || node.kind === 'return') &&
      isIt(node.value)
    );
  });
}

class GapFinder {
  readonly gapped = new Set<Subject>();
  readonly read = new Set<oracle.TypeDefinition>();
  /** The reads of an associative array's element, which may find none. */
  readonly lookUps = new Set<source.Expression>();

  constructor(
    units: Visited[],
    private readonly callGraph: CallGraph,
  ) {
    const root = new Names();
    const entered = units.map((unit) => {
      const isPackage = unit.kind === 'package' || unit.kind === 'packageBody' || unit.kind === 'trigger';
      const names = isPackage ? new Names(root) : root;
      this.declare(isPackage ? unit.declarations : unit.kind === 'createType' ? [unit] : [], names, true);
      return { unit, names };
    });
    for (const { unit, names } of entered)
      if (CODE.includes(unit.kind)) this.visit(unit, names, new Dense(callGraph));
  }

  private declare(
    nodes: (oracle.Declaration | oracle.Parameter | oracle.CreateType)[],
    names: Names,
    isShared = false,
  ): void {
    for (const node of nodes) {
      if (node.kind === 'typeDeclaration' || node.kind === 'createType') this.read.add(node.definition);
      if ('definition' in node || 'type' in node) names.add(node, { isShared });
    }
  }

  private visit(root: unknown, outer: Names, dense: Dense): void {
    walkKinds<Visited>(root, INSPECTED, (node) => {
      const names =
        node.kind === 'subprogram'
          ? new Names(outer, node.body)
          : node.kind === 'block'
            ? new Names(outer, node)
            : outer;
      switch (node.kind) {
        case 'subprogram':
          this.declare(node.parameters, names);
          this.visit(node.body, names, new Dense(this.callGraph));
          return false;
        case 'block':
          this.declare(node.declarations, names);
          this.visit(node.declarations, names, new Dense(this.callGraph));
          break;
        case 'if':
          this.visit(
            node.branches.map(({ condition }) => condition),
            names,
            dense,
          );
          break;
        case 'loop':
          this.visit(node.control, names, dense);
          break;
        default:
          return this.inspect(node as CodeNode, names, dense);
      }
      for (const list of listsOf(node))
        this.list(list, names, node.kind === 'loop' ? dense.inLoop(node) : dense);
      return false;
    });
  }

  private list(nodes: oracle.Statement[], names: Names, outer: Dense): void {
    let dense = outer;
    for (const [index, node] of nodes.entries()) {
      dense = dense.during(node);
      this.visit(node, names, dense);
      dense = dense.after(node, nodes[index + 1], (variable) => names.local(variable)?.block);
    }
  }

  private inspect(node: CodeNode, names: Names, dense: Dense): void {
    for (const element of targetsOf(node, this.callGraph).flatMap(elementsSet)) {
      const types = this.associativeTypes(element.collection, names).filter((each) => !this.gapped.has(each));
      if (types.length > 0 && !this.leavesNoGap(element, names, dense))
        for (const type of types) this.gapped.add(type);
    }
    if (node.kind === 'call')
      for (const type of this.associativeTypes(nameAt(node, ...node.name), names))
        if (node.arguments.some(({ name }) => name)) this.gapped.add(type);
        else this.lookUps.add(node);
    const method = node.kind === 'callStatement' ? methodCalled(node.call) : undefined;
    if (method?.name.name !== 'delete' || method.given.length === 0) return;
    const local = names.local(method.object);
    if (local?.node.kind === 'variableDeclaration' && !isPassedOn(method.object, local.block))
      this.gapped.add(local.node);
    else for (const each of names.definitionsOf(method.object)) this.gapped.add(each.node);
  }

  private associativeTypes(collection: source.Expression, names: Names): oracle.TypeDefinition[] {
    return names
      .definitionsOf(collection)
      .map(({ node }) => node)
      .filter(isAssociative);
  }

  private leavesNoGap(element: Element, names: Names, dense: Dense): boolean {
    if (isAlwaysDense(element)) return true;
    // A call may change a variable that others can see.
    const isPrivate = (variable: source.Expression): boolean => {
      const nested = names.local(variable)?.block.declarations.filter(({ kind }) => kind === 'subprogram');
      return nested !== undefined && !mayChange(variable, nested, this.callGraph);
    };
    const { collection, index } = element;
    const isDeclared =
      index.kind === 'name' &&
      index.parts.length === 1 &&
      names.find([index.parts[0]?.name ?? '']).length > 0;
    if (!isPrivate(collection) || (isDeclared && !isPrivate(index))) return false;
    return dense.has(element) || counterStart(element, names.local(index)?.block, this.callGraph) === 1;
  }
}

export interface CollectionUses {
  mayHaveGaps: (node: Subject) => boolean;
  /** Whether the node reads an associative array's element, and so may find none. */
  isLookUp: (node: source.Expression) => boolean;
}

export function collectionUses(statements: source.TopLevelStatement[], callGraph: CallGraph): CollectionUses {
  const { gapped, read, lookUps } = new GapFinder(statements as Visited[], callGraph);
  return {
    // A type that a dynamic block declares has not been read.
    mayHaveGaps: (node) => gapped.has(node) || (node.kind === 'tableType' && !read.has(node)),
    isLookUp: (node) => lookUps.has(node),
  };
}
