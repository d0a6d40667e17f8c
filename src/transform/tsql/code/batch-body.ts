/** Statements of a batch that need PL/pgSQL. */
import * as make from '../../../postgres/build.js';
import { replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../../shared/context.js';
import { bodyReads } from '../lookups.js';
import { rowsOfFunction } from '../nodes.js';
import { convertList } from './dispatch.js';
import { finishBody } from './finish-body.js';
import { CURSOR_LIST, enter, Frame, RESULTS } from './frame.js';
import { returnedColumns, singleShape, withResults } from './results.js';
import { endingsOf, scriptEnding } from './script-ending.js';
import { scriptStates } from './script-state.js';

export type Converted = (pg.Statement | pg.PlStatement)[];

/** At each exit, the names of the result sets go into the setting that `plport.result_fetches` reads. */
function handingOver(list: pg.PlStatement[], frame: Frame): pg.PlStatement[] {
  const names = make.cast(frame.cursorList(), 'text');
  const handOver = (): pg.Assign =>
    make.assign(
      frame.body.singleton('v_handed_over', make.type('text')),
      make.call('set_config', make.string('plport.result_sets'), names, make.TRUE),
    );
  return [
    ...replaceStatements(list, (each) => (each.kind === 'return' ? [handOver(), each] : undefined)),
    handOver(),
  ];
}

/** A `DO` block cannot return rows. Those of one shape come from a temporary function, and others from cursors. */
function blockOf(statements: tsql.Statement[], scriptEndings: tsql.Transaction[], outer: Context): Converted {
  const frame = Object.assign(new Frame('batch', statements, outer), {
    scriptEndings,
    facts: outer.project.errorFlow.factsOf(undefined, statements[0]?.span ?? outer.span),
  });
  const context = enter(frame, outer);
  const open = scriptStates.get(outer)?.depth ?? 0;
  const list = convertList(statements, frame, context);
  if (open > 0 && bodyReads(statements, '@@trancount', 'xact_state'))
    list.unshift(make.assign(frame.counter('trancount'), make.number(open)));
  const columns = singleShape(frame, context);
  const leavesCursors = !columns && (frame.results.size > 0 || frame.forwardsCursors);
  if (leavesCursors) frame.declarations.push(make.declare(RESULTS, CURSOR_LIST));
  const listed = withResults(list, frame, columns, context);
  const body = finishBody(
    leavesCursors ? handingOver(listed, frame) : listed,
    frame,
    columns ? 'function' : 'script',
    context,
    { leavesCursors },
  );
  if (columns) {
    const name = { schema: 'pg_temp', name: 'batch' };
    return [
      {
        kind: 'createRoutine',
        routine: 'function',
        name,
        parameters: [],
        returns: returnedColumns(columns, context),
        variableConflict: 'use_column',
        body,
      },
      {
        kind: 'queryStatement',
        query: rowsOfFunction({ kind: 'call', name, arguments: [] }),
      },
      { kind: 'drop', object: 'function', targets: [{ name }] },
    ];
  }
  const isScript =
    body.declarations.length === 0 &&
    !body.handlers &&
    body.body.every(({ kind }) =>
      ['commentOnly', 'commentOn', 'callProcedure', 'insert', 'alterTable', 'rename'].includes(kind),
    );
  if (!leavesCursors) return isScript ? body.body : [{ kind: 'do', body }];
  const fetching: Converted = [
    { kind: 'do', body },
    { kind: 'queryStatement', executeResult: true, query: make.select([make.helper('result_fetches')]) },
  ];
  return open > 0
    ? fetching
    : [
        { kind: 'transactionCommand', command: 'begin' },
        ...fetching,
        { kind: 'transactionCommand', command: 'commit' },
      ];
}

export function asBody(statements: tsql.Statement[], context: Context): Converted {
  const endings = endingsOf(statements, context);
  return [...blockOf(statements, endings, context), ...scriptEnding(endings, context)];
}
