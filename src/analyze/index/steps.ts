/** A body reduced to its order of writes, failures, calls and transaction statements. */
import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { lastName } from '../../syntax/names.js';
import { SQL } from '../../syntax/plsql-statements.js';
import type * as tsql from '../../syntax/tsql.js';
import { walk, walkKinds } from '../../syntax/walk.js';
import { pathOf } from './code.js';

/** What one statement does, apart from the statements inside it, in this order: it calls, it may fail, it writes. */
export interface Action {
  kind: 'action';
  span: Span;
  /** All that may name a routine, outside SQL. */
  calls: string[];
  /** It is a call of a procedure, which may be one that the input lacks. */
  isCall?: boolean;
  /** The names of the exceptions that it may raise. */
  fails: string[];
  writes?: boolean;
  /** It gives rows or a message to the client. */
  shows?: 'rows' | 'message';
  stores: string[];
  /** It stores into a variable that its own routine does not declare. */
  storesOutside?: boolean;
  /** `RAISERROR` outside `TRY` is `mild`: the next statement runs. */
  raises?: 'always' | 'mild';
}

export interface HandlerSteps {
  /** The names of exceptions. */
  takes: string[];
  steps: Step[];
}

export type Step =
  | Action
  | { kind: 'choice'; branches: Step[][] }
  | { kind: 'loop'; steps: Step[] }
  | { kind: 'handled'; steps: Step[]; handlers: HandlerSteps[] }
  | {
      kind: 'begin' | 'commit' | 'rollback' | 'partialRollback' | 'definition' | 'temporaryTable' | 'return';
    };

/** Stands for an error of SQL, or one that has only a number. */
export const ANY_ERROR = '*';
/** Stands for the error that the enclosing handler took. */
export const SAME_ERROR = '^';
/** Stands for one that T-SQL tests with `@@ERROR`. It leaves the routine only if a caller has a `TRY`. */
export const TESTED_ERROR = '@@error';
export const OTHERS = 'others';

const FALLIBLE_BUILTINS =
  /^(?:to_(?:number|date|timestamp\w*)|sqrt|ln|log|xmltype|\w+fromparts|left|right|substring)$/;

/** What the expressions under `root` call and may raise. `isCollection` tells an element from a call. */
export function actionOf(
  { span }: source.Node,
  root: unknown,
  isCollection?: (name: string) => boolean,
): Action {
  const [calls, fails] = [new Set<string>(), new Set<string>()];
  const read = (nodes: unknown, isInSql: boolean): void =>
    walk<source.Expression | source.Query>(nodes, (node) => {
      if (!isInSql && SQL.includes(node.kind)) {
        read(node, true);
        return false;
      }
      const path = isInSql ? undefined : pathOf(node);
      if (path) calls.add(path);
      if (node.kind === 'binary' && node.operator === '/') fails.add('zero_divide');
      if (node.kind === 'cast' && !node.attempt && !isTextType(node.type)) fails.add('value_error');
      if (node.kind === 'call' && FALLIBLE_BUILTINS.test(lastName(node) ?? '')) fails.add(ANY_ERROR);
      if (node.kind === 'call' && node.name.length === 1 && isCollection?.(lastName(node) ?? ''))
        fails.add('no_data_found').add('subscript_beyond_count');
      return true;
    });
  read(root, false);
  return { kind: 'action', span, calls: [...calls], fails: [...fails], stores: [] };
}

function isTextType(type: source.TypeName): boolean {
  return type.kind === 'namedType' && type.name.includes('char');
}

/** A write that the next statement tests for having found no row has written nothing in that branch. */
export function withEmptyWrite(write: Step[], test: Step[]): Step[] {
  const [[action], [head, choice]] = [write, test];
  if (action?.kind !== 'action' || !action.writes || !head || choice?.kind !== 'choice')
    return [...write, ...test];
  const written: Action = { ...action, calls: [], fails: [] };
  const branches = choice.branches.map((branch, index) => (index === 0 ? branch : [written, ...branch]));
  return [{ ...action, writes: false }, head, { kind: 'choice', branches }];
}

/** A `GOTO` is taken to fall through, so no step before a label may end the body. One that leads back makes a loop. */
export function withJumps(steps: Step[], body: unknown): Step[] {
  const [labels, jumps] = [new Set<string>(), { forward: false, back: false }];
  walkKinds<tsql.Label | tsql.Goto>(body, ['label', 'goto'], (node) => {
    if (node.kind === 'label') labels.add(node.name.name);
    else jumps[labels.has(node.label.name) ? 'back' : 'forward'] = true;
  });
  if (!jumps.forward && !jumps.back) return steps;
  const optional = steps.map((step): Step =>
    step.kind === 'return' || (step.kind === 'action' && step.raises)
      ? { kind: 'choice', branches: [[step], []] }
      : step,
  );
  return jumps.back ? [{ kind: 'loop', steps: optional }] : optional;
}
