/** The bodies of a unit, each as its steps. */
import type { Span } from '../../diagnostics/span.js';
import type * as oracle from '../../syntax/oracle.js';
import { executesAs, hasOption } from '../../syntax/parts.js';
import { autonomyOf } from '../../syntax/plsql-statements.js';
import { flatten, sharesState } from '../../syntax/tsql-statements.js';
import type * as tsql from '../../syntax/tsql.js';
import { walkKinds } from '../../syntax/walk.js';
import { oracleSteps } from './oracle-steps.js';
import type { Step } from './steps.js';
import { tsqlSteps } from './tsql-steps.js';

export interface BodyIndex {
  /** Absent for code that is no routine: a batch, a block, a trigger, or the start of a package. */
  name?: string;
  span: Span;
  steps: Step[];
  /** An `opaque` routine has callers that cannot take its error as a value: it is a method, is pipelined, or runs in SQL. */
  form: 'procedure' | 'function' | 'opaque' | 'autonomous' | 'script' | 'trigger';
  isNested?: boolean;
  /** It asks for its owner's rights itself, and so cannot commit. */
  runsAsOwner?: boolean;
}

function formOf(node: oracle.Subprogram, body: oracle.Block): BodyIndex['form'] {
  if (autonomyOf(body)) return 'autonomous';
  return node.method || hasOption(node, 'pipelined') ? 'opaque' : node.returns ? 'function' : 'procedure';
}

export function oracleBodies(statement: oracle.ScriptStatement): BodyIndex[] {
  const blocks =
    statement.kind === 'block'
      ? [statement]
      : statement.kind === 'trigger'
        ? statement.sections.map(({ body }) => body)
        : statement.kind === 'packageBody' && statement.initialization
          ? [statement.initialization]
          : [];
  const bodies = blocks.map((block): BodyIndex => ({
    span: statement.span,
    steps: oracleSteps(block),
    form: statement.kind === 'block' ? 'script' : 'trigger',
  }));
  const read = (root: unknown, isNested: boolean): void =>
    walkKinds<oracle.Subprogram | oracle.Block>(root, ['subprogram', 'block'], (node) => {
      if (node.kind === 'block' && isNested) return true;
      if (node.kind === 'subprogram' && node.body)
        bodies.push({
          name: node.name.name,
          span: node.span,
          steps: oracleSteps(node.body, node.parameters),
          form: formOf(node, node.body),
          runsAsOwner: hasOption(node, 'authid definer'),
          isNested,
        });
      read(node.kind === 'block' ? node : node.body, true);
      return false;
    });
  if (statement.kind !== 'insert') read(statement, false);
  return bodies;
}

/** The statements of a batch run as one body where they share variables. Otherwise each runs alone. */
export function tsqlBodies(batch: tsql.Statement[], continuesAfterErrors: boolean): BodyIndex[] {
  const stepsOf = (list: tsql.Statement[]): Step[] => tsqlSteps(list, continuesAfterErrors);
  const bodies: BodyIndex[] = [];
  const loose: tsql.Statement[] = [];
  for (const node of flatten(batch)) {
    if (node.kind === 'trigger') bodies.push({ span: node.span, steps: stepsOf(node.body), form: 'trigger' });
    else if (node.kind === 'procedure' || node.kind === 'function')
      bodies.push({
        name: node.name.name.name,
        span: node.span,
        steps: stepsOf(node.body),
        form: node.kind === 'function' ? 'opaque' : 'procedure',
        runsAsOwner: executesAs(node) !== undefined,
      });
    else loose.push(node);
  }
  const scripts = sharesState(loose)
    ? [loose]
    : loose.filter(({ kind }) => ['if', 'while', 'tryCatch'].includes(kind)).map((node) => [node]);
  return [
    ...bodies,
    ...scripts.flatMap((list): BodyIndex[] =>
      list[0] ? [{ span: list[0].span, steps: stepsOf(list), form: 'script' }] : [],
    ),
  ];
}
