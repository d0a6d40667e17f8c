import { internalFault } from '../../diagnostics/catalogue/shared.js';
import { nestedTooDeeply } from '../../diagnostics/catalogue/syntax.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../diagnostics/span.js';
import { maskPasswords } from '../../input/passwords.js';
import { isStackOverflow } from '../../input/problems.js';
import * as make from '../../postgres/build.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import { report, Unconvertible, type Context } from './context.js';

/**
 * Converts one statement. Its comments move to the result, and if the conversion gives up, the result is the
 * statement as a comment and a `RAISE`. Every statement, at any depth, goes through here.
 */
export function convertStatement<Converted extends pg.Commented>(
  node: source.Commented,
  outer: Context,
  convert: (context: Context) => Converted[],
): (Converted | pg.Raise | pg.CommentOnly)[] {
  const context = { ...outer, span: node.span };
  try {
    const converted = convert(context);
    for (const statement of converted) statement.span ??= node.span;
    return withComments(converted, node.comments);
  } catch (error) {
    const { kind, at, details } =
      error instanceof Unconvertible
        ? error
        : isStackOverflow(error)
          ? new Unconvertible(nestedTooDeeply, node, [])
          : new Unconvertible(internalFault, node, [error instanceof Error ? error.message : String(error)]);
    if (kind === internalFault && process.env['PLPORT_DEBUG']) throw error;
    report(context, kind, at, ...details);
    const { code, message } = diagnose(kind, at.span ?? node.span, ...details);
    return withComments([untranslated(node, `${code}: ${message}`)], node.comments);
  }
}

/** What stands for a statement that was not converted. No `WHEN OTHERS` catches this condition. */
export function untranslated(node: source.Node, reason: string): pg.Raise {
  return {
    kind: 'raise',
    level: 'exception',
    using: { errcode: make.string('assert_failure'), message: make.string(`not converted: ${reason}`) },
    comments: { leading: commentedOut(node) },
    span: node.span,
  };
}

/** A node's source as line comments. */
function commentedOut(node: source.Node): string[] {
  const [first = '', ...rest] = textOf(node.span).replaceAll('\u00a0', ' ').split('\n');
  const indent = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.length - line.trimStart().length) : least),
    Infinity,
  );
  return [first, ...rest.map((line) => line.slice(indent))].map((line) => `-- ${line}`.trimEnd());
}

/** Puts a source statement's comments before the first and after the last of what it became. */
export function withComments<Converted extends pg.Commented>(
  statements: Converted[],
  comments: source.Comments | undefined,
): (Converted | pg.CommentOnly)[] {
  if (!comments) return statements;
  const { leading = [], trailing = [], following = [], blankBefore } = comments;
  if (statements.length === 0) {
    const all = [...leading, ...trailing, ...following];
    return all.length > 0 ? [{ kind: 'commentOnly', comments: { leading: all, blankBefore } }] : [];
  }
  return statements.map((statement, index) => {
    const own = { ...statement.comments };
    if (index === 0) {
      own.leading = [...leading, ...(own.leading ?? [])];
      own.blankBefore ||= blankBefore;
    }
    if (index === statements.length - 1) {
      const after = own.following?.length ? 'following' : 'trailing';
      own[after] = [...(own[after] ?? []), ...trailing];
      own.following = [...(own.following ?? []), ...following];
    }
    return { ...statement, comments: own };
  });
}

const SCRIPT_KINDS: Record<pg.Statement['kind'], true> = {
  insert: true,
  update: true,
  delete: true,
  merge: true,
  createTable: true,
  alterTable: true,
  createIndex: true,
  createView: true,
  createSequence: true,
  alterSequence: true,
  createSchema: true,
  createCompositeType: true,
  createDomain: true,
  createRoutine: true,
  createTrigger: true,
  drop: true,
  rename: true,
  commentOn: true,
  permission: true,
  callProcedure: true,
  truncate: true,
  lockTable: true,
  maintenance: true,
  setParameter: true,
  commentOnly: true,
  queryStatement: true,
  do: true,
  transactionCommand: true,
  verbatim: true,
};

function standsInScript(statement: pg.Statement | pg.PlStatement): statement is pg.Statement {
  return statement.kind in SCRIPT_KINDS;
}

/** Statements for the top level of a script: each one that only PL/pgSQL has goes into a `DO` block. */
export function toScript(statements: (pg.Statement | pg.PlStatement)[]): pg.Statement[] {
  return statements.map((statement) => {
    if (standsInScript(statement)) return statement;
    const bare = { ...statement, comments: undefined };
    return {
      kind: 'do',
      body: bare.kind === 'block' ? bare : make.block([bare]),
      comments: statement.comments,
      span: statement.span,
    };
  });
}

/** What stands for a statement that was left out. That is where logins and their passwords are. */
export function omitted(node: source.Node): pg.CommentOnly[] {
  return [
    { kind: 'commentOnly', comments: { leading: maskPasswords(commentedOut(node).join('\n')).split('\n') } },
  ];
}

export function notice(message: pg.Expression): pg.Raise {
  const format =
    message.kind === 'string'
      ? { text: message.value.replaceAll('%', '%%'), arguments: [] }
      : { text: '%', arguments: [message] };
  return { kind: 'raise', level: 'notice', format };
}
