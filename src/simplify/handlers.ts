/** Handlers that cannot run, and handlers that say the same as their neighbour. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import { everyStatement, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { contains, sameTree } from '../syntax/walk.js';
import { holdsComments, remainsOf, unwrapped, withoutCommentLines } from './comments.js';
import { isHarmlessStatement } from './harmless.js';
import { leaves } from './jumps.js';
import { withEachList, type Pass } from './pass.js';
import { isUnconverted, type Variables } from './variables.js';

type Guard = pg.Block & { handlers: pg.Handler[] };

function isGuard(statement: pg.PlStatement | undefined): statement is Guard {
  return (
    statement?.kind === 'block' &&
    !!statement.handlers?.length &&
    !statement.label &&
    statement.declarations.length === 0
  );
}

function cannotFail(list: List, variables: Variables): boolean {
  return everyStatement(list).every((each) => isHarmlessStatement(each, variables));
}

/** What a person has explained, or has yet to convert, stays. */
export function mayGo(list: List): boolean {
  return !holdsComments(list) && !everyStatement(list).some(isUnconverted);
}

export const dropIdleHandlers: Pass = (body, variables) =>
  withEachList(body, (list) =>
    list.map((each) => {
      const isIdle =
        isGuard(each) &&
        cannotFail(each.body, variables) &&
        !holdsComments(each.handlers) &&
        each.handlers.every((handler) => mayGo(handler.body));
      return isIdle ? { ...each, handlers: undefined } : each;
    }),
  );

/** A block that is all of another's body takes that one's handlers after its own, if its own cannot fail. */
export const mergeNestedHandlers: Pass = (body, variables) =>
  withEachList(body, (list) =>
    list.map((outer) => {
      const [inner, other] = isGuard(outer) ? outer.body : [];
      if (!isGuard(outer) || !isGuard(inner) || other) return outer;
      const takesAll = inner.handlers.some(({ conditions }) => sameTree(conditions, [{ name: 'others' }]));
      if (takesAll || !inner.handlers.every((handler) => cannotFail(handler.body, variables))) return outer;
      return {
        ...outer,
        body: unwrapped(inner, inner.body),
        handlers: [...inner.handlers, ...outer.handlers],
      };
    }),
  );

/** Whether the rollback of a block would undo anything that these statements did. */
function mayWrite(list: List): boolean {
  return (
    contains<pg.PlStatement | pg.Expression>(list, (node) => {
      if (node.kind === 'call') return !node.builtin && node.name.schema !== RUNTIME_SCHEMA;
      return ['insert', 'update', 'delete', 'merge'].includes(node.kind);
    }) ||
    everyStatement(list).some(
      ({ kind }) => !['assign', 'selectInto', 'getDiagnostics', 'loop', 'if', 'commentOnly'].includes(kind),
    )
  );
}

/** Whether `test` asks for the error number that `guard` sets, and then leaves in a way that makes the guard's writes moot. */
function isErrorCheck(guard: Guard, test: pg.PlStatement | undefined): test is pg.If {
  const [branch, other] = test?.kind === 'if' && !test.otherwise ? test.branches : [];
  const [cleared, noted] = [
    withoutCommentLines(guard.body).at(-1),
    guard.handlers[0]?.body.find(({ kind }) => kind === 'assign'),
  ];
  if (!branch || other || cleared?.kind !== 'assign' || noted?.kind !== 'assign' || guard.handlers.length > 1)
    return false;
  const { condition, body } = branch;
  const asks =
    condition.kind === 'binary' &&
    (condition.operator === '<>' || condition.operator === '>') &&
    sameTree(
      [condition.left, condition.right, noted.target],
      [cleared.target, cleared.value, cleared.target],
    ) &&
    sameTree(cleared.value, { kind: 'number', value: '0' }) &&
    noted.value.kind === 'call' &&
    noted.value.name.name === 'error_field';
  const code = withoutCommentLines(body);
  const rollsBack = code[0]?.kind === 'raise' && code[0].isRollback === true;
  return asks && leaves(code.at(-1)) && (rollsBack || !mayWrite(guard.body));
}

/** A run of statements, each followed by the same test of `@@ERROR`, gets one handler and one test. */
export const mergeErrorChecks: Pass = (body) =>
  withEachList(body, (list) => {
    const result: List = [];
    list.forEach((statement, index) => {
      const at = result.findLastIndex(({ kind }) => kind !== 'commentOnly');
      const [guard, test] = [result[at - 1], result[at]];
      const isRepeat =
        isGuard(guard) &&
        isGuard(statement) &&
        isErrorCheck(guard, test) &&
        !holdsComments(test.branches) &&
        sameTree([guard.handlers, test], [statement.handlers, list[index + 1]]);
      if (!isRepeat) return void result.push(statement);
      const between = result.splice(at - 1).slice(2);
      result.push({
        ...guard,
        body: [...guard.body, ...remainsOf(test), ...between, ...unwrapped(statement, statement.body)],
      });
    });
    return result;
  });
