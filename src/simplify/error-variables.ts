/** Shorter ways to keep, note and raise an error. */
import * as make from '../postgres/build.js';
import type { List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { rewrite, sameTree, walk } from '../syntax/walk.js';
import { holdsComments, remainsOf, unwrapped } from './comments.js';
import { isHelper, valuesOf } from './known.js';
import { withEachList, type Pass } from './pass.js';

/** An error of which only one field is used is kept in a variable of that field's name. */
export const keepOnlyFieldInUse: Pass = (body, variables) => {
  const fields = new Map<string, Set<string>>();
  for (const { name, type, purpose } of variables.all())
    if (
      purpose &&
      type.kind === 'userType' &&
      sameTree(type.name, { schema: make.RUNTIME_SCHEMA, name: 'error' })
    )
      fields.set(name, new Set());
  if (fields.size === 0) return body;
  walk<pg.Expression | pg.Assign>(body, (node) => {
    if (node.kind === 'assign') return node.value.kind !== 'null' || node.target.kind !== 'variable';
    if (node.kind === 'variable') fields.delete(node.name);
    if (node.kind !== 'field' || node.object.kind !== 'variable') return true;
    fields.get(node.object.name)?.add(node.name);
    return false;
  });
  const names = new Map<string, string>();
  for (const [name, [only, other]] of fields)
    if (only && !other && !variables.isTaken(`${name}_${only}`)) names.set(name, `${name}_${only}`);
  if (names.size === 0) return body;
  return rewrite<pg.Expression | pg.VariableDeclaration, pg.Block>(body, (node) => {
    const named = node.kind === 'field' ? node.object : node;
    const name =
      named.kind === 'variable' || named.kind === 'variableDeclaration' ? names.get(named.name) : undefined;
    if (name === undefined) return undefined;
    return node.kind === 'variableDeclaration'
      ? { ...node, name, type: make.type('text') }
      : make.variable(name);
  });
};

function performed(statement: pg.PlStatement | undefined): pg.Expression {
  const select = statement?.kind === 'perform' ? statement.query.body : undefined;
  return (select?.kind === 'select' && select.items[0]?.value) || make.NULL;
}

/** The error of `IF error.state IS NOT NULL THEN PERFORM plport.raise_error(error); END IF`. */
function raisedIfSet(statement: pg.PlStatement | undefined): pg.Expression | undefined {
  const [branch, other] = statement?.kind === 'if' && !statement.otherwise ? statement.branches : [];
  const call = performed(branch?.body[0]);
  const [error] = isHelper(call, 'raise_error') && !other && branch?.body.length === 1 ? valuesOf(call) : [];
  return error && sameTree(branch?.condition, make.isNull(make.field(error, 'state'), true))
    ? error
    : undefined;
}

function shortened(statement: pg.PlStatement, next: pg.PlStatement | undefined): List {
  const [only, other] = statement.kind === 'getDiagnostics' ? statement.items : [];
  const { comments, span } = statement;
  if (only?.item === 'returned_sqlstate' && !other)
    return [{ ...make.assign(only.target, make.keyword('sqlstate')), comments, span }];
  // The next note takes the place of the last.
  if (
    isHelper(performed(statement), 'forget_error') &&
    isHelper(performed(next), 'note_error', 'note_caught_error')
  )
    return remainsOf(statement);
  return [statement];
}

/** An error that is raised only to be caught at once, and kept, is a jump. */
export const jumpInsteadOfRaising: Pass = (body) =>
  withEachList(body, (list) =>
    list.flatMap((guard): List => {
      const [handler, other] =
        guard.kind === 'block' && guard.declarations.length === 0 && !guard.label
          ? (guard.handlers ?? [])
          : [];
      const [capture, jump, more] = handler?.body ?? [];
      if (guard.kind !== 'block' || other || more || !sameTree(handler?.conditions, [{ name: 'others' }]))
        return [guard];
      const kept = capture?.kind === 'getDiagnostics' ? capture.items[0]?.target : undefined;
      if (
        kept?.kind !== 'field' ||
        (jump?.kind !== 'exit' && jump?.kind !== 'return') ||
        !guard.body.every(raisedIfSet)
      )
        return [guard];
      return unwrapped(
        guard,
        guard.body.map((each): pg.PlStatement => {
          const error = raisedIfSet(each) ?? make.NULL;
          const [when, { comments, span }] = [make.isNull(make.field(error, 'state'), true), each];
          const keeping = sameTree(error, kept.object) ? [] : [make.assign(kept.object, error)];
          return {
            ...(jump.kind === 'exit' && keeping.length === 0
              ? { ...jump, when }
              : make.ifThen(when, [...keeping, jump])),
            comments,
            span,
          };
        }),
      );
    }),
  );

export const shortenErrorSteps: Pass = (body) =>
  withEachList(body, (list) => {
    const result: List = [];
    list.forEach((statement, index) => {
      const last = result.at(-1);
      const [first, second] = [raisedIfSet(last), raisedIfSet(statement)];
      if (!last || !first || !second || holdsComments(last))
        return void result.push(...shortened(statement, list[index + 1]));
      result.splice(-1, 1, {
        ...make.perform(make.helper('raise_either', first, second)),
        comments: statement.comments,
        span: statement.span,
      });
    });
    return result;
  });
