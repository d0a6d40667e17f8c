/** Procedures, and the form that their result sets give them. */
import type { ErrorFacts } from '../../../analyze/link/error-flow.js';
import { INTEGER, type Column, type SqlType } from '../../../analyze/types.js';
import { resultsChanged } from '../../../diagnostics/catalogue/code.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { calledName } from '../../../syntax/names.js';
import { executesAs, firstSelect } from '../../../syntax/parts.js';
import { flatten } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walk } from '../../../syntax/walk.js';
import { contextAt, perProject, report, type Context } from '../../shared/context.js';
import { routineName } from '../../shared/names.js';
import { impersonating } from '../../shared/rights/model.js';
import { coerce } from '../../shared/types.js';
import { allOfKind } from '../lookups.js';
import { convertList } from './dispatch.js';
import { finishBody } from './finish-body.js';
import { CURSOR_LIST, enter, Frame, RESULTS, RETURN_CODE } from './frame.js';
import { withinParameterLimit } from './many-parameters.js';
import { convertParameters } from './parameters.js';
import { givesSeveral, returnedColumns, singleShape, withResults } from './results.js';
import { leavingRowCount } from './rowcount.js';
import { bothForms, secondFormBody } from './second-form.js';
import { restoringSettings } from './settings.js';

/** What a caller must know of a converted procedure. */
export interface Signature {
  name: pg.ObjectName;
  /** One that `isBundled` is passed in `p_more`, under its name. */
  parameters: { node: tsql.Parameter; name: string; type: SqlType; isBundled?: boolean }[];
  returnsCode: boolean;
  /** Set when it became a function that returns these rows. */
  columns?: Column[];
  returnsCursors?: boolean;
  facts: ErrorFacts;
  /** It leaves the count of its last statement in a setting. */
  leavesRowCount: boolean;
  /** Its second form, if it has one, comes first. */
  definitions?: pg.CreateRoutine[];
}

/** A frame for the body of a routine or a trigger, and the context inside it. */
export function openModule(
  node: tsql.Procedure | tsql.FunctionDefinition | tsql.Trigger,
  outer: Context,
): { frame: Frame; context: Context } {
  const { schema, name } = outer.project.catalog.spelled(node.name);
  const frame = new Frame(name, flatten(node.body), outer);
  frame.routine = `${schema ?? 'dbo'}.${name}`;
  frame.facts = outer.project.errorFlow.factsOf(node.kind === 'trigger' ? undefined : name, node.span);
  return {
    frame,
    context: impersonating.with(
      enter(frame, contextAt(outer.project, { span: node.span, schema, routine: node.span })),
      executesAs(node) !== undefined,
    ),
  };
}

const signatures = perProject(() => new Map<tsql.Procedure, Signature>());

/** A procedure's form rests on its result sets, so it is converted when it is first asked for. */
export function convertProcedure(node: tsql.Procedure, outer: Context): Signature {
  const known = signatures(outer.project).get(node);
  if (known) return known;
  const { frame, context } = openModule(node, outer);
  const { parameters, described, cutting } = withinParameterLimit(
    convertParameters(node.parameters, frame, context),
    node,
    frame,
    context,
  );
  const returnsCode = allOfKind(frame.statements, 'return').some(
    ({ value }) => value !== undefined && !(value.kind === 'literal' && value.value === '0'),
  );
  const signature: Signature = {
    name: routineName(context.project.catalog.spelled(node.name)),
    parameters: described,
    returnsCode,
    returnsCursors: cycleGivesRows(node, context),
    facts: frame.facts,
    leavesRowCount: context.project.mentioned('countedProcedure').has(node.name.name.name),
  };
  frame.forwardsCursors = signature.returnsCursors === true;
  signatures(outer.project).set(node, signature);
  frame.returning = (value, inner) => [
    ...(value && returnsCode
      ? [make.assign(make.variable(RETURN_CODE), coerce(value, INTEGER, 'assign', inner))]
      : []),
    { kind: 'return' },
  ];
  const list = [
    ...cutting,
    ...(signature.leavesRowCount
      ? leavingRowCount(node, frame, context)
      : convertList(node.body, frame, context)),
  ];
  const canBeFunction = !returnsCode && !node.parameters.some(({ output }) => output) && !givesSeveral(list);
  const columns = canBeFunction ? singleShape(frame, context) : undefined;
  const returnsCursors = !columns && (frame.results.size > 0 || frame.forwardsCursors);
  if (returnsCode) {
    parameters.push({
      name: RETURN_CODE,
      mode: 'inout',
      type: make.type('integer'),
      default: make.number(0),
    });
    list.unshift(make.assign(make.variable(RETURN_CODE), make.number(0)));
  }
  if (returnsCursors)
    parameters.push({
      name: RESULTS,
      mode: 'inout',
      type: CURSOR_LIST,
      default: make.string('{}'),
    });
  if (columns ?? returnsCursors)
    report(
      context,
      resultsChanged,
      node.name,
      node.name.name.written,
      columns ? 'as a function: SELECT * FROM it' : 'as cursors, in the parameter p_results',
    );
  const setsOptions = allOfKind(frame.statements, 'setOption').some(({ options }) =>
    options.some((each) => /^(?:date|language)/.test(each)),
  );
  const head: Omit<pg.CreateRoutine, 'body'> = {
    kind: 'createRoutine',
    routine: columns ? 'function' : 'procedure',
    name: signature.name,
    parameters,
    returns: columns && returnedColumns(columns, context),
    variableConflict: columns && 'use_column',
  };
  const kind = columns ? 'function' : executesAs(node) ? 'definer' : 'procedure';
  const { handsBack } = frame.facts;
  const body = finishBody(withResults(list, frame, columns, context), frame, kind, context, {
    leavesCursors: returnsCursors,
    handingBack: handsBack ? (work) => secondFormBody(work, head, frame, context) : undefined,
  });
  const definition = {
    ...head,
    body: setsOptions ? restoringSettings(withoutLastReturn(body)) : withoutLastReturn(body),
  };
  const definitions = handsBack ? bothForms(definition, kind, frame, context) : [definition];
  return Object.assign(signature, { columns, returnsCursors, definitions });
}

function withoutLastReturn(block: pg.Block): pg.Block {
  const last = block.body.at(-1);
  const isNeedless = last?.kind === 'return' && !last.comments && block.body.length > 1;
  return isNeedless ? { ...block, body: block.body.slice(0, -1) } : block;
}

/** A call of a procedure that is still being converted must know its form, so that of one in a cycle is settled first. */
function cycleGivesRows(node: tsql.Procedure, context: Context): boolean {
  const { catalog, callGraph } = context.project;
  const key = callGraph.keyAt(node.name.name.name, node.span);
  if (!callGraph.callersOf(key).has(key)) return false;
  const reached = new Set<tsql.Procedure>();
  let givesRows = false;
  const visit = (caller: tsql.Procedure): void =>
    walk<tsql.Statement>(caller.body, (each) => {
      const select = each.kind === 'queryStatement' ? firstSelect(each.query) : undefined;
      givesRows ||= select !== undefined && !select.intoTable && !select.items.some(({ assign }) => assign);
      const viewpoint = { span: caller.span, schema: catalog.spelled(caller.name).schema };
      const called = each.kind === 'execute' ? calledName(each) : undefined;
      const callee = called && catalog.find(['procedure'], called, viewpoint)?.node;
      if (callee && !reached.has(callee)) {
        reached.add(callee);
        visit(callee);
      }
      return each.kind !== 'insert' || each.source.kind === 'execute';
    });
  visit(node);
  return reached.has(node) && givesRows;
}
