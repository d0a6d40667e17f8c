/** A run of statements, each followed by the same test of `@@ERROR`, gets one handler and one test. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import { everyStatement, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { contains, sameTree } from '../syntax/walk.js';
import { holdsComments, remainsOf, unwrapped, withoutCommentLines } from './comments.js';
import { isGuard, type Guard } from './handlers.js';
import { leaves } from './jumps.js';
import { withEachListFromOutside, type Pass } from './pass.js';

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
function isErrorCheck(guard: Guard, test: pg.PlStatement | undefined, rollbacks: Set<string>): test is pg.If {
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
  const rollsBack = isRollback(code[0]) || (code[0]?.kind === 'exit' && rollbacks.has(code[0].label ?? ''));
  return asks && leaves(code.at(-1)) && (rollsBack || !mayWrite(guard.body));
}

function isRollback(statement: pg.PlStatement | undefined): boolean {
  return statement?.kind === 'raise' && statement.isRollback === true;
}

function merged(list: List, rollbacks: Set<string>): List {
  const result: List = [];
  list.forEach((statement, index) => {
    const at = result.findLastIndex(({ kind }) => kind !== 'commentOnly');
    const [guard, test] = [result[at - 1], result[at]];
    const isRepeat =
      isGuard(guard) &&
      isGuard(statement) &&
      isErrorCheck(guard, test, rollbacks) &&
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
}

/** The block for a `GOTO` starts at the first jump, which parts the first statement from its test. */
function withGuardsInside(list: List, rollbacks: Set<string>): List {
  const result: List = [];
  for (const each of list) {
    const guard = result.at(-1);
    const isParted =
      each.kind === 'block' &&
      each.label &&
      !each.handlers?.length &&
      each.declarations.length === 0 &&
      !holdsComments({ comments: each.comments }) &&
      isGuard(guard) &&
      isErrorCheck(guard, each.body[0], rollbacks);
    if (isParted) result.splice(-1, 1, { ...each, body: [guard, ...each.body] });
    else result.push(each);
  }
  return result;
}

export const mergeErrorChecks: Pass = (body) => {
  /** The labels of the blocks that a rollback follows. */
  const rollbacks = new Set<string>();
  return withEachListFromOutside(body, (list) => {
    withoutCommentLines(list).forEach((each, index, code) => {
      if (each.kind === 'block' && each.label && isRollback(code[index + 1])) rollbacks.add(each.label);
    });
    return merged(withGuardsInside(list, rollbacks), rollbacks);
  });
};
