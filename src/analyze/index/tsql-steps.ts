/** The steps of a T-SQL module or batch. */
import type * as source from '../../syntax/index.js';
import { firstSelect } from '../../syntax/parts.js';
import {
  flatten,
  headOf,
  isInert,
  reads,
  setsXactAbort,
  transactionName,
} from '../../syntax/tsql-statements.js';
import type * as tsql from '../../syntax/tsql.js';
import { contains, walkKinds } from '../../syntax/walk.js';
import { pathOf } from './code.js';
import { effectOf } from './effects.js';
import {
  actionOf,
  ANY_ERROR,
  OTHERS,
  TESTED_ERROR,
  withEmptyWrite,
  withJumps,
  type Action,
  type Step,
} from './steps.js';

const HIGHEST_NOTICE = 10;

/** What is written to a `#table` or a table variable ends with the routine or the connection. */
function isScratch(node: source.Insert | source.Update | source.Delete | source.Merge): boolean {
  const { target } = node;
  if (target.kind !== 'table') return false;
  const isOwn = ({ name }: source.TableReference): boolean => /^[#@]/.test(name.name.name);
  return (
    isOwn(target) ||
    ('from' in node &&
      contains<source.TableSource>(
        node.from,
        (each) => each.kind === 'table' && each.alias?.name === target.name.name.name && isOwn(each),
      ))
  );
}

function testsForNoRow(node: tsql.Statement): boolean {
  const test = node.kind === 'if' ? node.condition : undefined;
  return (
    test?.kind === 'comparison' &&
    test.operator === '=' &&
    test.left.kind === 'variable' &&
    reads(test.left, '@@rowcount') &&
    test.right.kind === 'literal' &&
    test.right.value === '0'
  );
}

function failing(node: tsql.Statement, more: Partial<Action>): Action {
  return { ...actionOf(node, node), fails: [ANY_ERROR], ...more };
}

class Reader {
  constructor(
    private readonly savepoints: Set<string | undefined>,
    private readonly continuesAfterErrors: boolean,
  ) {}

  list(nested: tsql.Statement[], isInTry: boolean): Step[] {
    const nodes = flatten(nested).filter((node) => !isInert(node) || node.kind === 'declare');
    const steps: Step[] = [];
    for (const [index, node] of nodes.entries()) {
      const isTested =
        !isInTry &&
        !['if', 'while', 'tryCatch'].includes(node.kind) &&
        reads(headOf(nodes[index + 1]), '@@error');
      const own = this.statement(node, isInTry || isTested);
      if (isTested)
        steps.push({
          kind: 'handled',
          steps: own,
          handlers: [
            {
              takes: [ANY_ERROR, 'value_error', 'zero_divide'],
              steps: [{ ...actionOf(node, undefined), fails: [TESTED_ERROR] }],
            },
          ],
        });
      else steps.push(...(testsForNoRow(node) ? withEmptyWrite(steps.splice(-1), own) : own));
    }
    return steps;
  }

  private query(node: source.QueryStatement): Step[] {
    const select = firstSelect(node.query);
    const into = select?.intoTable?.name.name;
    if (into) return into.startsWith('#') ? [{ kind: 'temporaryTable' }] : [failing(node, { writes: true })];
    return [
      { ...actionOf(node, node), shows: select?.items.some(({ assign }) => assign) ? undefined : 'rows' },
    ];
  }

  private statement(node: tsql.Statement, isInTry: boolean): Step[] {
    switch (node.kind) {
      case 'if':
        return [
          actionOf(node, node.condition),
          {
            kind: 'choice',
            branches: [node.then, node.otherwise].map((each) => (each ? this.list([each], isInTry) : [])),
          },
        ];
      case 'while':
        return [
          { kind: 'loop', steps: [actionOf(node, node.condition), ...this.list([node.body], isInTry)] },
        ];
      case 'tryCatch':
        return [
          {
            kind: 'handled',
            steps: this.list(node.body, true),
            handlers: [{ takes: [OTHERS], steps: this.list(node.handler, isInTry) }],
          },
        ];
      case 'return':
        return [{ kind: 'return' }];
      case 'transaction':
        if (node.action === 'save') return [];
        return [
          {
            kind:
              node.action === 'rollback' && node.name && this.savepoints.has(transactionName(node))
                ? 'partialRollback'
                : node.action,
          },
        ];
      case 'throw':
        return [failing(node, { raises: 'always' })];
      case 'raiseError': {
        const isKnown = node.severity.kind === 'literal';
        if (node.severity.kind === 'literal' && Number(node.severity.value) <= HIGHEST_NOTICE)
          return [{ ...actionOf(node, node), shows: 'message' }];
        const raise = failing(node, { raises: isInTry ? 'always' : 'mild' });
        return [isKnown ? raise : { kind: 'choice', branches: [[raise], []] }];
      }
      case 'print':
        return [{ ...actionOf(node, node), shows: 'message' }];
      case 'queryStatement':
        return this.query(node);
      case 'insert':
      case 'update':
      case 'delete':
      case 'merge': {
        const shows = node.output.some(({ into }) => !into) ? 'rows' : undefined;
        const write = isScratch(node)
          ? ({ ...actionOf(node, node), shows } as const)
          : failing(node, { writes: true, shows });
        return this.continuesAfterErrors && !isInTry
          ? [{ kind: 'choice', branches: [[failing(node, { raises: 'mild' })], [write]] }]
          : [write];
      }
      case 'execute':
        return [{ ...actionOf(node, node), calls: [pathOf(node) ?? ''], isCall: true }];
      case 'declare':
        return node.variables.some(({ kind }) => kind === 'tableVariableDeclaration')
          ? [{ kind: 'temporaryTable' }]
          : [actionOf(node, node)];
      case 'createTable':
        return [
          node.name.name.name.startsWith('#') ? { kind: 'temporaryTable' } : failing(node, { writes: true }),
        ];
      default:
        return [effectOf(node) === 'writes' ? failing(node, { writes: true }) : actionOf(node, node)];
    }
  }
}

/** With `continuesAfterErrors`, a write that fails outside `TRY` is like `RAISERROR`. */
export function tsqlSteps(body: tsql.Statement[], continuesAfterErrors: boolean): Step[] {
  const savepoints = new Set<string | undefined>();
  walkKinds<tsql.Transaction>(
    body,
    ['transaction'],
    (node) => void (node.action === 'save' && savepoints.add(transactionName(node))),
  );
  return withJumps(
    new Reader(savepoints, continuesAfterErrors && !setsXactAbort(body)).list(body, false),
    body,
  );
}
