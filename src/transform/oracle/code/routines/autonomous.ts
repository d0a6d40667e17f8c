/** An autonomous routine first calls itself over a second connection, which commits on its own. */
import { autonomousTransaction } from '../../../../diagnostics/catalogue/plsql.js';
import { notCarriedOver } from '../../../../diagnostics/catalogue/schema.js';
import * as make from '../../../../postgres/build.js';
import { printStatement } from '../../../../postgres/print/index.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { autonomyOf } from '../../../../syntax/plsql-statements.js';
import { report, type Context } from '../../../shared/context.js';
import { targetType } from '../../../shared/types.js';
import { statesReachedBy } from '../packages/uses.js';
import type { Routine } from '../symbols.js';
import { returnRowsOf } from '../target-nodes.js';

export function reportLostAutonomy(block: oracle.Block, reason: string, context: Context): void {
  const pragma = autonomyOf(block);
  if (pragma)
    report(
      context,
      notCarriedOver,
      pragma,
      'AUTONOMOUS_TRANSACTION',
      `The work is part of the caller's transaction: ${reason}.`,
    );
}

export function isAutonomous(body: oracle.Block, routine: Routine, context: Context): boolean {
  const pragma = autonomyOf(body);
  if (!pragma) return false;
  const passed = [
    routine.returns,
    ...routine.parameters.map(({ type }) => type),
    ...routine.captured.map(({ value }) => value.type),
  ];
  const obstacle =
    routine.name.schema === 'pg_temp'
      ? 'a second connection cannot call what an anonymous block declares. Make this a stored procedure'
      : passed.some((type) => type?.kind === 'cursor') && 'a cursor cannot be passed between connections';
  if (obstacle) reportLostAutonomy(body, obstacle, context);
  else report(context, autonomousTransaction, pragma);
  return !obstacle;
}

const OUTPUTS = 'plport_outputs';

/** Runs a statement over the second connection, with the inputs in the places of its literals. */
function remotely(inputs: pg.Expression[], outputs: number, statement: pg.Statement): pg.Expression {
  const text = make.string(printStatement(statement));
  return make.helper(
    'run_autonomously',
    inputs.length > 0 ? make.call('format', text, ...inputs) : text,
    make.number(outputs),
  );
}

/** Where `format` puts an input. */
function literalOf(type: pg.Type): pg.Expression {
  return make.cast(make.keyword('%L'), type);
}

function selecting(value: pg.Expression): pg.Statement {
  return { kind: 'queryStatement', query: make.select([value]) };
}

function outputOf(outputs: pg.Expression, index: number, type: pg.Type): pg.Expression {
  return make.cast({ kind: 'subscript', array: outputs, index: make.number(index + 1) }, type);
}

/** Package variables belong to a connection, so those that the routine may use are copied there, and back if it may change any. */
function copyingState({ node, context }: Routine): { there: pg.PlStatement[]; back: pg.PlStatement[] } {
  const copies = statesReachedBy(node, context).map(({ getter, setter, type }) => {
    const passed = targetType(type, 'signature', context);
    const setting = (value: pg.Expression): pg.Call => ({
      kind: 'call',
      name: setter,
      arguments: [{ value }],
    });
    return {
      there: make.perform(remotely([getter], 1, selecting(setting(literalOf(passed))))),
      back: make.perform(setting(outputOf(remotely([], 1, selecting(getter)), 0, passed))),
    };
  });
  const changesAny = context.project.callGraph.effectsOfRoutine(node)?.has('changesState');
  return { there: copies.map(({ there }) => there), back: changesAny ? copies.map(({ back }) => back) : [] };
}

function returning(returns: pg.CreateRoutine['returns']): pg.PlStatement[] {
  const outputs = make.variable(OUTPUTS);
  if (returns?.kind === 'value') return [{ kind: 'return', value: outputOf(outputs, 0, returns.type) }];
  if (returns?.kind !== 'setOf') return [{ kind: 'return' }];
  const call = make.call('unnest', outputOf(outputs, 0, { kind: 'arrayType', element: returns.type }));
  return returnRowsOf(call);
}

export function inOwnTransaction(
  { name, parameters, returns }: Omit<pg.CreateRoutine, 'body'>,
  block: pg.Block,
  routine: Routine,
): pg.Block {
  const values = make.positional(
    parameters.map(({ mode, type }) => (mode === 'out' ? make.cast(make.NULL, type) : literalOf(type))),
  );
  const call: pg.Call = { kind: 'call', name, arguments: values };
  const statement: pg.Statement = returns
    ? selecting(returns.kind === 'setOf' ? { kind: 'array', items: make.select([call]) } : call)
    : { kind: 'callProcedure', name, arguments: values };
  const inputs = parameters.filter(({ mode }) => mode !== 'out').map((each) => make.variable(each.name));
  const outputs = parameters.filter(({ mode }) => mode === 'out' || mode === 'inout');
  const count = returns ? 1 : outputs.length;
  const [run, held] = [remotely(inputs, count, statement), make.variable(OUTPUTS)];
  const { there, back } = copyingState(routine);
  const remote = [
    ...there,
    count > 0 ? make.assign(held, run) : make.perform(run),
    ...back,
    ...outputs.map((each, index) => make.assign(make.variable(each.name), outputOf(held, index, each.type))),
    ...returning(returns),
  ];
  // The routine's own initial values and handlers belong to the run that does the work.
  const own = block.declarations.length > 0 || block.handlers?.length ? [block] : block.body;
  const declarations =
    count > 0 ? [make.declare(OUTPUTS, { kind: 'arrayType', element: make.type('text') })] : [];
  return make.block([make.ifThen(make.helper('needs_own_transaction'), remote), ...own], declarations);
}
