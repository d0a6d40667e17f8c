/** The statements of a PL/SQL block. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { namesOf } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { listsOf } from '../../../syntax/plsql-statements.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { convertCondition, convertExpression } from '../../shared/dispatch.js';
import { convertOther } from '../../shared/schema/other.js';
import { untranslated } from '../../shared/statements.js';
import { beforeCommit } from '../schema/temporary-tables.js';
import { concatenate, concatenatedParts } from '../values/operators.js';
import { appendTo, assignTo } from './assignments.js';
import { convertBlock } from './blocks.js';
import { convertCallStatement } from './call-statements.js';
import { cursorLoop } from './cursors/loops.js';
import { convertCursorStatement } from './cursors/statements.js';
import { convertData, convertLockTable } from './data.js';
import { convertList } from './dispatch.js';
import { convertExecute } from './dynamic/index.js';
import { passesErrorOn } from './error-functions.js';
import { convertRaise, raising } from './exceptions.js';
import { convertForall } from './forall.js';
import { branching, evaluatedOnce, mayHoist, whenTest } from './hoisting.js';
import { reportCopiedDocument } from './json-copies.js';
import { convertLoop } from './loops.js';
import { convertPipeRow } from './routines/pipelined.js';
import { isCountReadAfter, keepingCount } from './sql-rowcount.js';
import { frameOf } from './symbols.js';

function convertCase(
  { operand, branches, otherwise }: oracle.CaseStatement,
  context: Context,
): pg.PlStatement[] {
  const whens = branches.map(({ when }) => when);
  if (mayHoist(whens, context)) {
    const subject = operand && evaluatedOnce(operand, 'v_selector', context);
    return branching(
      branches.map(({ when, body }) => ({
        condition: whenTest(subject, when),
        body: () => convertList(body, context),
      })),
      () => (otherwise ? convertList(otherwise, context) : [raising('case_not_found')]),
      context,
    );
  }
  const values = [...(operand ? [operand] : []), ...whens].map((each) => convertExpression(each, context));
  const [subject, ...tests] = operand
    ? context.project.dialect.values.comparable(values, context)
    : [undefined, ...values.map(({ expression }) => expression)];
  return [
    {
      kind: 'caseStatement',
      operand: subject,
      branches: branches.map(({ body }, index) => ({
        when: [tests[index] ?? make.NULL],
        body: convertList(body, context),
      })),
      otherwise: otherwise && convertList(otherwise, context),
    },
  ];
}

/** Of several labels before a loop, PL/pgSQL is given the last. */
function nearestLabel(name: string, block: oracle.Block): string {
  let nearest = name;
  walk<oracle.Statement>(block, (node) => {
    for (const list of listsOf(node))
      list.forEach((each, index) => {
        const previous = list[index - 1];
        if (each.kind === 'label' && previous?.kind === 'label' && previous.name.name === nearest)
          nearest = each.name.name;
      });
  });
  return nearest;
}

export function dispatchStatement(
  node: oracle.Statement,
  context: Context,
  label?: string,
): pg.PlStatement[] {
  const frame = frameOf(context);
  switch (node.kind) {
    case 'block':
      return [convertBlock(node, context, label)];
    case 'assignment': {
      const [first, ...added] = concatenatedParts(node.value);
      const appended =
        added.length > 0 && sameTree(first, node.target)
          ? appendTo(
              first,
              () => concatenate(added.map((each) => convertExpression(each, context))).expression,
              context,
            )
          : undefined;
      if (appended) return appended;
      const value = convertExpression(node.value, context);
      if (value.type.kind === 'json')
        reportCopiedDocument(namesOf(node.target)[0]?.name, node.value, context);
      return assignTo(node.target, value, context);
    }
    case 'callStatement':
      return convertCallStatement(node.call, context);
    case 'if':
      return branching(
        node.branches.map(({ condition, body }) => ({ condition, body: () => convertList(body, context) })),
        () => node.otherwise && convertList(node.otherwise, context),
        context,
      );
    case 'caseStatement':
      return convertCase(node, context);
    case 'loop':
      return node.control?.kind === 'cursorControl'
        ? cursorLoop(node.control, node.body, context, label)
        : convertLoop(node.control, node.body, context, label);
    case 'exit':
    case 'continue':
      return [
        {
          kind: node.kind,
          label: node.label && nearestLabel(node.label.name, frame.block),
          when: node.when && convertCondition(node.when, context),
        },
      ];
    case 'goto':
      return [{ kind: 'goto', span: node.span, label: `to_${node.label.name}` }];
    case 'label':
      return contains<oracle.Statement>(
        frame.block,
        (each) => each.kind === 'goto' && each.label.name === node.name.name,
      )
        ? [{ kind: 'label', name: `to_${node.name.name}` }]
        : [];
    case 'return': {
      // The error is forgotten between working out the value and returning it.
      const value =
        node.value && passesErrorOn(node, context)
          ? evaluatedOnce(node.value, 'v_returned', context)
          : node.value;
      return frame.returning(value && convertExpression(value, context), context);
    }
    case 'pipeRow':
      return convertPipeRow(node, context);
    case 'raise':
      return [convertRaise(node, context)];
    case 'null':
    case 'pragma':
      return [];
    case 'open':
    case 'openFor':
    case 'fetch':
    case 'close':
      return convertCursorStatement(node, context);
    case 'forall':
      return convertForall(node, context);
    case 'executeImmediate':
      return convertExecute(node, context);
    case 'transaction':
      return [
        ...(node.action === 'commit' ? beforeCommit(context) : []),
        { kind: 'transactionStep', span: node.span, step: node.action, savepoint: node.savepoint?.name },
        ...(isCountReadAfter(node, context) ? keepingCount(context, make.number(0)) : []),
      ];
    case 'lockTable':
      return [convertLockTable(node, context)];
    case 'other':
      return convertOther(node, context);
    case 'unparsed':
      return [untranslated(node, node.message)];
    default:
      return convertData(node, context);
  }
}
