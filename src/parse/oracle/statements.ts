import type { ParserRuleContext } from 'antlr4ts';
import { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { builtinName } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import * as tree from '../generated/oracle/OracleParser.js';
import { unparsedOf } from '../shared/driver.js';
import { identifierOf, required, spanOf, wordsOf } from '../shared/nodes.js';
import { declaration, modeOf, pragma } from './declarations.js';
import { expression, optional, primary, term } from './expressions.js';
import { dotted } from './names.js';
import { into, query } from './queries.js';
import { reference } from './references.js';
import { dataStatement, lockTable, transaction } from './writes.js';

export function block(
  whole: ParserRuleContext,
  declarations: tree.DeclarationContext[],
  body: tree.BodyContext,
): oracle.Block {
  const handlers = body.handler().map((each): oracle.Handler => ({
    kind: 'handler',
    span: spanOf(each),
    exceptions: each.dottedName().map(dotted),
    body: statements(each.statements()),
  }));
  const span = spanOf(whole instanceof tree.BlockContext ? whole : (declarations[0] ?? body), whole);
  return {
    kind: 'block',
    span,
    declarations: declarations.map(declaration),
    body: statements(body.statements()),
    handlers,
  };
}

/** For statements that the source has outside any block. */
export function blockOf(span: Span, body: oracle.Statement[]): oracle.Block {
  return { kind: 'block', span, declarations: [], body, handlers: [] };
}

export function anonymousBlock(context: tree.BlockContext): oracle.Block {
  return block(context, context.declaration(), context.body());
}

export function label(context: tree.LabelContext): oracle.Label {
  return { kind: 'label', span: spanOf(context), name: identifierOf(context.name()) };
}

function statements(context: tree.StatementsContext): oracle.Statement[] {
  return context.statement().map((each) => {
    const labelled = each.label();
    return (
      unparsedOf(each) ??
      (labelled ? label(labelled) : { ...statement(required(each.statementBody())), span: spanOf(each) })
    );
  });
}

function bindArguments(clause: tree.UsingClauseContext | undefined): oracle.BindArgument[] {
  return (clause?.bindArgument() ?? []).map((each) => ({
    mode: modeOf(each),
    value: expression(each.expression()),
  }));
}

function executeImmediate(context: tree.ExecuteImmediateContext): oracle.ExecuteImmediate {
  const [[targets], returning] = [context.into(), context.dynamicReturning()];
  return {
    kind: 'executeImmediate',
    span: spanOf(context),
    text: expression(context.expression()),
    into: targets && into(targets),
    using: bindArguments(context.usingClause()[0]),
    returning: returning && into(returning.into()),
  };
}

function loopControl(context: tree.LoopControlContext): oracle.Loop['control'] {
  const [first, high, step] = context.expression().map(expression) as [
    source.Expression,
    source.Expression?,
    source.Expression?,
  ];
  if (context.WHILE()) return { kind: 'whileControl', condition: first };
  const name = identifierOf(required(context.name()));
  if (high)
    return {
      kind: 'rangeControl',
      index: name,
      low: first,
      high,
      step,
      reverse: context.REVERSE() !== undefined,
    };
  return first.kind === 'subquery'
    ? { kind: 'queryControl', record: name, query: first.query }
    : { kind: 'cursorControl', record: name, cursor: first };
}

function forall(context: tree.ForallStatementContext): oracle.Forall {
  const [limits, write] = [context.forallBounds(), context.dataStatement()];
  const [first, high] = limits.expression().map(expression) as [source.Expression, source.Expression?];
  const among =
    first.kind === 'between'
      ? { collection: first.operand, low: first.low, high: first.high }
      : { collection: first };
  return {
    kind: 'forall',
    span: spanOf(context),
    index: identifierOf(context.name()),
    bounds: high
      ? { kind: 'range', low: first, high }
      : { kind: limits.INDICES() ? 'indicesOf' : 'valuesOf', ...among },
    saveExceptions: context.SAVE() !== undefined,
    statement: write ? dataStatement(write) : executeImmediate(required(context.executeImmediate())),
  };
}

function branching(context: tree.IfStatementContext | tree.CaseStatementContext): oracle.Statement {
  const [span, last] = [spanOf(context), context.elseBranch()];
  const otherwise = last && statements(last.statements());
  if (context instanceof tree.IfStatementContext) {
    return {
      kind: 'if',
      span,
      otherwise,
      branches: context
        .expression()
        .map((test, index) => ({ condition: expression(test), body: statements(context.statements(index)) })),
    };
  }
  const branches = context._tests.map((test, index) => ({
    when: expression(test),
    body: statements(context.statements(index)),
  }));
  return { kind: 'caseStatement', span, operand: optional(context._operand), branches, otherwise };
}

export function statement(context: tree.StatementBodyContext): oracle.Statement {
  const span = spanOf(context);
  if (context instanceof tree.ReferenceStatementContext) {
    const [target, value] = [primary(context.getChild(0)), optional(context.expression())];
    if (value) return { kind: 'assignment', span, target, value };
    const isDdl = target.kind === 'call' && builtinName(target.name) === 'dbms_utility.exec_ddl_statement';
    const text = isDdl ? target.arguments[0]?.value : undefined;
    return text
      ? { kind: 'executeImmediate', span, text, using: [] }
      : { kind: 'callStatement', span, call: target };
  }
  if (context instanceof tree.SqlStatementContext) return dataStatement(context.dataStatement());
  if (context instanceof tree.IfStatementContext || context instanceof tree.CaseStatementContext)
    return branching(context);
  if (context instanceof tree.BlockStatementContext) return anonymousBlock(context.block());
  if (context instanceof tree.LoopStatementContext) {
    const control = context.loopControl();
    return {
      kind: 'loop',
      span,
      control: control && loopControl(control),
      body: statements(context.statements()),
    };
  }
  if (context instanceof tree.JumpStatementContext) {
    const name = context.name();
    return {
      kind: context.EXIT() ? 'exit' : 'continue',
      span,
      label: name && identifierOf(name),
      when: optional(context.expression()),
    };
  }
  if (context instanceof tree.RaiseStatementContext) {
    const name = context.dottedName();
    return { kind: 'raise', span, exception: name && dotted(name) };
  }
  if (context instanceof tree.OpenStatementContext) {
    const [cursor, inner] = [reference(context.reference()), context.query()];
    const opened = inner ? query(inner) : optional(context.expression());
    return opened
      ? { kind: 'openFor', span, cursor, source: opened, using: bindArguments(context.usingClause()) }
      : { kind: 'open', span, cursor };
  }
  if (context instanceof tree.FetchStatementContext)
    return {
      kind: 'fetch',
      span,
      cursor: reference(context.reference()),
      into: into(context.into()),
      limit: optional(context.expression()),
    };
  if (context instanceof tree.CloseStatementContext)
    return { kind: 'close', span, cursor: reference(context.reference()) };
  if (context instanceof tree.GotoStatementContext)
    return { kind: 'goto', span, label: identifierOf(context.name()) };
  if (context instanceof tree.ReturnStatementContext)
    return { kind: 'return', span, value: optional(context.expression()) };
  if (context instanceof tree.PipeStatementContext)
    return { kind: 'pipeRow', span, value: term(context.term()) };
  if (context instanceof tree.ForallStatementContext) return forall(context);
  if (context instanceof tree.DynamicStatementContext) return executeImmediate(context.executeImmediate());
  if (context instanceof tree.TransactionStatementContext) return transaction(context.transaction());
  if (context instanceof tree.LockStatementContext) return lockTable(context.lockTable());
  if (context instanceof tree.PragmaStatementContext) return pragma(context.pragma());
  if (context instanceof tree.SetStatementContext)
    return { kind: 'other', span, keywords: `set ${wordsOf(context.WORD())}`, rest: [] };
  return { kind: 'null', span };
}
