/** Builds a list of statements, and gives each `IF`, `WHILE` and routine the statements that follow its head. */
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { unparsedOf } from '../shared/driver.js';
import { joinSpans, spanOf } from '../shared/nodes.js';
import { expression } from './expressions.js';
import { moduleHead } from './modules.js';
import { simpleStatement } from './procedural.js';
import { queryStatement } from './queries.js';
import { definition } from './schema.js';
import { textStatement } from './text-statements.js';
import { write } from './writes.js';

export function statements(context: tree.StatementsContext): tsql.Statement[] {
  return new Nester(context.statement()).rest(false);
}

class Nester {
  private at = 0;

  constructor(private readonly flat: tree.StatementContext[]) {}

  /** A routine's body ends where another routine begins, since pasted code often lacks the `GO` between them. */
  rest(inBody: boolean): tsql.Statement[] {
    const list: tsql.Statement[] = [];
    for (let next = this.flat[this.at]; next; next = this.flat[this.at]) {
      if (inBody && next instanceof tree.ModuleStatementContext) break;
      list.push(this.next(next));
    }
    return list;
  }

  private governed(head: tree.StatementContext): tsql.Statement {
    const next = this.flat[this.at];
    return next ? this.next(next) : { kind: 'empty', span: spanOf(head) };
  }

  private next(context: tree.StatementContext): tsql.Statement {
    this.at++;
    const span = spanOf(context);
    const unparsed = unparsedOf(context);
    if (unparsed) return this.abandoned(context, unparsed);
    if (context instanceof tree.ConditionHeadContext) return this.conditional(context);
    if (context instanceof tree.ElseHeadContext)
      return {
        kind: 'other',
        span: joinSpans(span, this.governed(context).span),
        keywords: 'else',
        rest: [],
      };
    if (context instanceof tree.BlockStatementContext)
      return { kind: 'block', span, body: statements(context.statements()) };
    if (context instanceof tree.TryStatementContext)
      return {
        kind: 'tryCatch',
        span,
        body: statements(context.statements(0)),
        handler: statements(context.statements(1)),
      };
    if (context instanceof tree.ModuleStatementContext) return this.module(context);
    if (context instanceof tree.TextStatementContext) return textStatement(context);
    if (context instanceof tree.DefinitionStatementContext) return definition(context.definition());
    if (context instanceof tree.EnclosedQueryContext)
      return { kind: 'queryStatement', span, query: queryStatement(context) };
    if (!(context instanceof tree.DataStatementContext)) return simpleStatement(context);
    const written = context.write();
    return written
      ? write(written, context.commonTables())
      : { kind: 'queryStatement', span, query: queryStatement(context) };
  }

  /** What a broken head governs must not run on its own. */
  private abandoned(context: tree.StatementContext, unparsed: source.Unparsed): tsql.Statement {
    let last: source.Node | undefined;
    if (context instanceof tree.ModuleStatementContext) last = this.rest(true).at(-1);
    if (context instanceof tree.ConditionHeadContext) {
      last = this.governed(context);
      last = this.otherwise() ?? last;
    }
    return { ...unparsed, span: joinSpans(unparsed.span, (last ?? unparsed).span) };
  }

  private otherwise(): tsql.Statement | undefined {
    const head = this.flat[this.at];
    if (!(head instanceof tree.ElseHeadContext)) return undefined;
    this.at++;
    return this.governed(head);
  }

  private conditional(context: tree.ConditionHeadContext): tsql.Statement {
    const condition = expression(context.expression());
    const body = this.governed(context);
    const otherwise = context.IF() && this.otherwise();
    const span = joinSpans(spanOf(context), (otherwise ?? body).span);
    return context.IF()
      ? { kind: 'if', span, condition, then: body, otherwise }
      : { kind: 'while', span, condition, body };
  }

  private module(context: tree.ModuleStatementContext): tsql.Statement {
    const head = moduleHead(context);
    if (head.kind === 'createView' || head.options.some(({ name }) => name === 'external name')) return head;
    if (head.kind === 'function' && head.returns.kind === 'inline') return head;
    const body = head.kind === 'function' ? [this.governed(context)] : this.rest(true);
    return { ...head, span: joinSpans(head.span, (body.at(-1) ?? head).span), body };
  }
}
