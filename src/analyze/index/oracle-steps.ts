/** The steps of a PL/SQL block. */
import type * as source from '../../syntax/index.js';
import { builtinName, lastName, namesOf } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import { bareName, firstSelect } from '../../syntax/parts.js';
import { isImplicitCursor, listsOf, WRITES } from '../../syntax/plsql-statements.js';
import { contains } from '../../syntax/walk.js';
import { methodCalled } from '../assignment-targets.js';
import { pathOf } from './code.js';
import {
  actionOf,
  ANY_ERROR,
  SAME_ERROR,
  withEmptyWrite,
  withJumps,
  type Action,
  type Step,
} from './steps.js';

const DEFINITION = /^\s*(?:create|alter|drop|truncate|grant|revoke|rename|comment)\b(?!\s+session)/i;

function testsForNoRow(node: oracle.Statement | undefined): node is oracle.If {
  const test = node?.kind === 'if' ? node.branches[0]?.condition : undefined;
  if (test?.kind !== 'comparison') return test !== undefined && isImplicitCursor(test, 'notfound');
  return (
    test.operator === '=' &&
    isImplicitCursor(test.left, 'rowcount') &&
    test.right.kind === 'literal' &&
    test.right.value === '0'
  );
}

class Reader {
  /** By the name of each parameter and variable: whether its type has a size. */
  private readonly locals = new Map<string, boolean>();

  constructor(
    private readonly whole: oracle.Block,
    parameters: oracle.Parameter[],
  ) {
    for (const { name } of parameters) this.locals.set(name.name, false);
  }

  block(node: oracle.Block): Step[] {
    const opening = node.declarations.flatMap((each) => {
      if (each.kind !== 'variableDeclaration') return [];
      this.locals.set(each.name.name, each.type.kind === 'anchoredType' || each.type.arguments.length > 0);
      return each.value ? this.action(each, each.value) : [];
    });
    const steps = this.list(node.body);
    const handlers = node.handlers.map(({ exceptions, body }) => ({
      takes: exceptions.map((name) => name.at(-1)?.name ?? ''),
      steps: this.list(body),
    }));
    return [...opening, ...(handlers.length > 0 ? [{ kind: 'handled', steps, handlers } as const] : steps)];
  }

  private list(nodes: oracle.Statement[]): Step[] {
    const steps: Step[] = [];
    for (const [index, node] of nodes.entries()) {
      const followsWrite = WRITES.includes(nodes[index - 1]?.kind ?? '') && testsForNoRow(node);
      steps.push(
        ...(followsWrite ? withEmptyWrite(steps.splice(-1), this.statement(node)) : this.statement(node)),
      );
    }
    return steps;
  }

  private action(node: source.Node, parts: unknown, ...fails: string[]): Action {
    const action = actionOf(node, parts, (name) => this.locals.has(name));
    return { ...action, fails: [...action.fails, ...fails] };
  }

  private storing(action: Action, targets: source.Expression[]): Action {
    const paths = targets.flatMap((target) => storedPath(target) ?? []);
    const stores = paths.filter((path) => !this.locals.has(path.split('.')[0] ?? ''));
    return { ...action, stores, storesOutside: stores.length > 0 };
  }

  private call(node: oracle.CallStatement): Action {
    if (lastName(node.call) === 'raise_application_error')
      return { ...this.action(node, node.call, ANY_ERROR), raises: 'always' };
    const receiver = methodCalled(node.call);
    const changesCollection = receiver && ['extend', 'delete', 'trim'].includes(receiver.name.name);
    if (changesCollection) return this.storing(this.action(node, receiver.given), [receiver.object]);
    const isSupplied = /^(?:dbms|utl|apex)_|^htp\./.test(builtinName(namesOf(node.call)));
    return {
      ...this.action(node, node.call),
      isCall: !isSupplied && !this.locals.has(namesOf(node.call)[0]?.name ?? ''),
    };
  }

  private dynamic(node: oracle.ExecuteImmediate): Step[] {
    const { text, into } = node;
    const action = this.action(
      node,
      [text, node.using],
      ANY_ERROR,
      ...(into?.bulk === false ? ['no_data_found', 'too_many_rows'] : []),
    );
    if (into) return [this.storing(action, into.targets)];
    const defines = contains<source.Expression>(
      text.kind === 'name' ? this.whole : text,
      (each) => each.kind === 'literal' && DEFINITION.test(each.value),
    );
    return [{ ...action, writes: true }, ...(defines ? [{ kind: 'definition' } as const] : [])];
  }

  private statement(node: oracle.Statement): Step[] {
    switch (node.kind) {
      case 'block':
        return this.block(node);
      case 'if':
      case 'caseStatement': {
        const tests =
          node.kind === 'if'
            ? node.branches.map(({ condition }) => condition)
            : [node.operand, node.branches.map(({ when }) => when)];
        const fails = node.kind === 'caseStatement' && !node.otherwise ? ['case_not_found'] : [];
        return [
          this.action(node, tests, ...fails),
          { kind: 'choice', branches: listsOf(node).map((each) => this.list(each)) },
        ];
      }
      case 'loop': {
        const { control } = node;
        if (control && 'record' in control) this.locals.set(control.record.name, false);
        const head = this.action(node, control);
        const steps = this.list(node.body);
        return control?.kind === 'whileControl'
          ? [{ kind: 'loop', steps: [head, ...steps] }]
          : [head, { kind: 'loop', steps }];
      }
      case 'forall':
        return [{ kind: 'loop', steps: this.statement(node.statement) }];
      case 'assignment': {
        const isSized = node.value.kind !== 'literal' && this.locals.get(bareName(node.target) ?? '');
        return [
          this.storing(this.action(node, node.value, ...(isSized ? ['value_error'] : [])), [node.target]),
        ];
      }
      case 'callStatement':
        return [this.call(node)];
      case 'raise':
        return [
          { ...this.action(node, undefined, node.exception?.at(-1)?.name ?? SAME_ERROR), raises: 'always' },
        ];
      case 'return':
        return [this.action(node, node.value), { kind: 'return' }];
      case 'transaction':
        return node.action === 'savepoint'
          ? []
          : [{ kind: node.savepoint ? 'partialRollback' : node.action }];
      case 'executeImmediate':
        return this.dynamic(node);
      case 'queryStatement': {
        const into = firstSelect(node.query)?.into;
        return [
          this.storing(
            this.action(node, node, ...(into?.bulk ? [] : ['no_data_found', 'too_many_rows'])),
            into?.targets ?? [],
          ),
        ];
      }
      case 'fetch':
        return [this.storing(this.action(node, undefined), node.into.targets)];
      default:
        return [
          WRITES.includes(node.kind)
            ? { ...this.action(node, node, ANY_ERROR), writes: true }
            : this.action(node, node),
        ];
    }
  }
}

/** The variable that a target belongs to, as it is written. */
function storedPath(target: source.Expression): string | undefined {
  return target.kind === 'member' || target.kind === 'subscript' ? storedPath(target.object) : pathOf(target);
}

export function oracleSteps(block: oracle.Block, parameters: oracle.Parameter[] = []): Step[] {
  return withJumps(new Reader(block, parameters).block(block), block);
}
