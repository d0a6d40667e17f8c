/** The statements of a routine or a batch. */
import { rollbackClosesResults } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import {
  flatten,
  headOf,
  isInert,
  reads,
  triggerSwitchOf,
  type Next,
} from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { convertCondition, convertExpression } from '../../shared/dispatch.js';
import { convertStatement } from '../../shared/statements.js';
import { besideOpenCursors } from '../../shared/writes/truncate.js';
import { assignedValue } from './assignments.js';
import { convertCursorStatement, shareCursor } from './cursors.js';
import { convertDeclare } from './declare.js';
import { convertData, convertExecute, convertList } from './dispatch.js';
import { executeText } from './dynamic-sql.js';
import { errorField, passingErrorOn } from './error-functions.js';
import { warnOfResultSets } from './exec.js';
import { convertFetch, fetchLoop, plainFetchLoop } from './fetch.js';
import { inErrorTest, inTry, type Frame } from './frame.js';
import { goingOnAfter, raiserrorInPlace, yieldingToTry } from './going-on.js';
import { convertDefinition, convertPlain } from './plain-statements.js';
import { convertError, notingRollback } from './raiserror.js';
import { countAfter, keepsCount, setRowCount } from './rowcount.js';
import { isSafeLookup } from './safe-lookup.js';
import { beforeRepeating, convertRowLimit, setsRowLimit } from './set-rowcount.js';
import { beforeCreating } from './temporary-tables.js';
import { convertTransaction, isNeedlessGuard } from './transactions.js';
import { convertTryCatch } from './try-catch.js';

export function dispatchList(
  nested: tsql.Statement[],
  frame: Frame,
  context: Context,
  after?: Next,
): pg.PlStatement[] {
  const list = flatten(nested);
  const converted: pg.PlStatement[] = [];
  for (let index = 0, following = 0; index < list.length; index++) {
    const node = list[index] as tsql.Statement;
    const loop = plainFetchLoop(list.slice(index, index + 3), frame);
    if (loop) {
      beforeRepeating(list[index + 2] as tsql.Statement, frame);
      const comments = {
        ...node.comments,
        leading: list.slice(index, index + 3).flatMap((each) => each.comments?.leading ?? []),
      };
      converted.push(
        ...convertStatement({ ...node, comments }, context, (inner) => [
          fetchLoop(loop, convertList(loop.body, frame, inner), frame, inner),
        ]),
      );
      index += 2;
      continue;
    }

    following = Math.max(following, index + 1);
    while (following < list.length && isInert(list[following] as tsql.Statement)) following++;
    const next = list[following] ?? after;
    converted.push(
      ...convertStatement(node, context, (inner) =>
        isInert(node)
          ? convert(node, frame, inner, next)
          : capturingRowCountAndError(node, frame, inner, next),
      ),
    );
  }
  return converted;
}

/** A statement, with its row count and its error kept if the next one reads them. */
function capturingRowCountAndError(
  node: tsql.Statement,
  frame: Frame,
  context: Context,
  next: Next,
): pg.PlStatement[] {
  if (node.kind === 'if' || node.kind === 'while' || node.kind === 'tryCatch')
    return convert(node, frame, context, next);
  const count = reads(headOf(next), '@@rowcount', 'rowcount_big') ? frame.counter('rowcount') : undefined;
  const isData =
    node.kind === 'queryStatement' ||
    node.kind === 'insert' ||
    node.kind === 'update' ||
    node.kind === 'delete' ||
    node.kind === 'merge';
  const isTested = reads(headOf(next), '@@error');
  const inner = isTested ? inErrorTest.with(context, true) : context;
  const body = passingErrorOn(
    node,
    isData ? convertData(node, frame, inner, count) : convert(node, frame, inner, next, count),
    frame,
    context,
  );
  if (count && !isData && !keepsCount(body, count))
    body.push(...countAfter(node, body.at(-1), count, context));
  if (!isTested)
    return isData && node.kind !== 'queryStatement' ? goingOnAfter(body, node, frame, context) : body;
  const error = frame.counter('error');
  const cleared = [...body, make.assign(error, make.number(0))];
  if (
    inTry.get(context) ||
    isSafeLookup(node, body, context) ||
    !(isData || node.kind === 'execute' || node.kind === 'raiseError')
  )
    return cleared;
  return [
    {
      kind: 'try',
      span: node.span,
      body: cleared,
      handlers: [
        {
          conditions: [{ name: 'others' }],
          body: [...yieldingToTry(frame), make.assign(error, errorField('number')), ...setRowCount(count, 0)],
        },
      ],
    },
  ];
}

function convert(
  node: tsql.Statement,
  frame: Frame,
  context: Context,
  next: Next,
  count?: pg.Expression,
): pg.PlStatement[] {
  const label = ({ name }: source.Identifier): string =>
    frame.labels.get(name) ?? (frame.labels.set(name, frame.body.claim(name)).get(name) as string);
  beforeRepeating(node, frame);
  switch (node.kind) {
    case 'declare':
      return convertDeclare(node, frame, context);
    case 'setVariable':
      return (
        shareCursor(node, frame, context) ?? [
          frame.assign(node.variable, convertExpression(assignedValue(node, node.value), context), context),
        ]
      );
    case 'if':
      return convertIf(node, frame, context, next);
    case 'while':
      return [
        {
          kind: 'loop',
          control: { kind: 'whileControl', condition: convertCondition(node.condition, context) },
          body: convertBranch(node.body, frame, context, node.condition),
        },
        ...clearedFor(headOf(next), frame),
      ];
    case 'tryCatch':
      return [convertTryCatch(node, frame, context, next)];
    case 'break':
    case 'continue':
      return [{ kind: node.kind === 'break' ? 'exit' : 'continue' }];
    case 'goto':
      return [{ kind: 'goto', span: node.span, label: label(node.label) }];
    case 'label':
      return [{ kind: 'label', name: label(node.name) }];
    case 'return':
      return frame.returning(node.value && convertExpression(node.value, context), context);
    case 'raiseError':
    case 'throw': {
      const error =
        frame.afterRollback === node
          ? notingRollback(convertError(node, context))
          : convertError(node, context);
      return node.kind === 'raiseError' ? raiserrorInPlace(error, node, frame, context) : [error];
    }
    case 'transaction':
      if (node.action === 'rollback' && frame.results.size > 1) {
        report(context, rollbackClosesResults, node);
      }
      return convertTransaction(node, frame, context, next);
    case 'declareCursor':
    case 'open':
    case 'close':
    case 'deallocate':
      return convertCursorStatement(node, frame, context);
    case 'fetch':
      return convertFetch(node, frame, context);
    case 'execute':
      return convertExecute(node, frame, context, count);
    case 'executeString':
      warnOfResultSets(node, context);
      return executeText(node, frame, context, { count });
    case 'setOption':
      return setsRowLimit(node) ? convertRowLimit(node, frame, context) : convertPlain(node, context);
    case 'switchTrigger':
    case 'alterTable': {
      const change = triggerSwitchOf(node);
      if (!change || change.table !== frame.table) return convertPlain(node, context);
      return change.names.map((name) =>
        make.perform(
          make.helper('switch_trigger', make.string(name), change.enable ? make.TRUE : make.FALSE),
        ),
      );
    }
    case 'truncate':
      return convertPlain(node, context).map((each) =>
        frame.cursors.size + frame.results.size > 0 ? besideOpenCursors(each) : each,
      );
    case 'createTable':
      return [...beforeCreating(node.name, frame, context), ...convertDefinition(node, context)];
    default:
      return convertPlain(node, context);
  }
}

function convertIf(node: tsql.If, frame: Frame, context: Context, next: Next): pg.PlStatement[] {
  if (isNeedlessGuard(node)) return convertList([node.then], frame, context, next);
  const branch = {
    span: node.condition.span,
    condition: convertCondition(node.condition, context),
    body: convertBranch(node.then, frame, context, next),
  };
  const skipped = node.otherwise ? [] : clearedFor(headOf(next), frame);
  const otherwise = node.otherwise
    ? convertBranch(node.otherwise, frame, context, next)
    : skipped.length > 0
      ? skipped
      : undefined;
  const [chained] = otherwise ?? [];
  if (otherwise?.length === 1 && chained?.kind === 'if' && !chained.comments)
    return [{ kind: 'if', branches: [branch, ...chained.branches], otherwise: chained.otherwise }];
  return [{ kind: 'if', branches: [branch], otherwise }];
}

function convertBranch(node: tsql.Statement, frame: Frame, context: Context, next: Next): pg.PlStatement[] {
  return [...clearedFor(headOf(node), frame), ...convertList([node], frame, context, next)];
}

/** Testing a condition sets `@@ROWCOUNT` and `@@ERROR` to 0, which shows if `reader` comes next. */
function clearedFor(reader: unknown, frame: Frame): pg.Assign[] {
  const read = [
    reads(reader, '@@rowcount', 'rowcount_big') && 'rowcount',
    reads(reader, '@@error') && 'error',
  ];
  return read.flatMap((name) => (name ? make.assign(frame.counter(name), make.number(0)) : []));
}
