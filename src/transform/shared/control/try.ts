/** A handler that keeps the writes made before the error, where a PostgreSQL handler undoes them. */
import {
  everyStatement,
  listsOf,
  mapLists,
  replaceStatements,
  type List,
} from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { withComments } from '../statements.js';
import { handingBackTo } from './error-record.js';
import { alwaysRaises, catchesAll, type Flow } from './flow.js';
import { lowerHandled, type HandledBlock } from './handled-block.js';
import { handlerRollback, isUndone, settles, type HandlerRollback } from './handler-rollback.js';
import type { Lowering } from './lowering.js';
import { splitsProvisionalWrites, type Progress, type StretchRules } from './stretches.js';
import {
  changesData,
  endsTransaction,
  isLiveRollback,
  markedDone,
  traceTransaction,
  type Step,
  type TransactionState,
} from './transaction-state.js';

interface Surroundings {
  /** What the handlers around this place take, of those that go on after the error. */
  survived: pg.Condition[];
  /** Whether the nearest handler around this place takes every error, and rolls this write back first. */
  isUndone?: (statement: pg.PlStatement) => boolean;
  /** It is in the body of a handled block. */
  isHandled?: boolean;
  inLoop?: boolean;
  /** How many error variables are in use. */
  depth: number;
}

const OTHERS: pg.Condition[] = [{ name: 'others' }];

function conditionsOf({ handlers }: pg.Try): pg.Condition[] {
  return catchesAll(handlers) ? OTHERS : handlers.flatMap((handler) => handler.conditions);
}

/** The rollback of a block closes the cursors that it opened, and the handler may expect this one open. */
function opensCursorFor(statement: pg.PlStatement, { handlers }: pg.Try): boolean {
  return (
    statement.kind === 'open' &&
    contains<pg.Expression>(handlers, (node) => node.kind === 'variable' && sameTree(node, statement.cursor))
  );
}

class Tries {
  private readonly flows = new Map<string | undefined, Flow<TransactionState>>();

  constructor(
    private readonly root: List,
    private readonly lowering: Lowering,
  ) {}

  list(statements: List, around: Surroundings): List {
    return statements.flatMap((statement): List => {
      if (statement.kind === 'try') return withComments(this.lower(statement, around), statement.comments);
      const inner = statement.kind === 'loop' ? { ...around, inLoop: true } : around;
      const lowered =
        listsOf(statement).length > 0 ? mapLists(statement, (each) => this.list(each, inner)) : statement;
      return around.isHandled
        ? [lowered]
        : handingBackTo([lowered], () => this.lowering.errors.at(around.depth));
    });
  }

  private readonly flow = (savepoint?: string): Flow<TransactionState> => {
    const flow = this.flows.get(savepoint) ?? traceTransaction(this.root, savepoint, this.lowering);
    this.flows.set(savepoint, flow);
    return flow;
  };

  /** Whether the writes outlive the handler. An error that leaves the routine undoes them, unless a commit comes first. */
  private goesOn({ body }: pg.Handler): boolean {
    const { facts, canCommit } = this.lowering;
    return (
      !alwaysRaises(body) || (canCommit && facts.commitsOnError) || everyStatement(body).some(endsTransaction)
    );
  }

  private lower(node: pg.Try, around: Surroundings): List {
    const { effects, errors } = this.lowering;
    const matters = (statement: pg.PlStatement): boolean =>
      effects.writes(statement) && !around.isUndone?.(statement);
    const outer = around.isUndone && !everyStatement(node.body).some(matters) ? [] : around.survived;
    const goesOn = (handler: pg.Handler): boolean => outer.length > 0 || this.goesOn(handler);
    const survived = [...outer, ...node.handlers.filter(goesOn).flatMap(({ conditions }) => conditions)];
    const takesAll = catchesAll(node.handlers) || outer.length === 0;
    const rollback = takesAll ? handlerRollback(node, this.flow, goesOn, this.lowering) : undefined;
    const depth = node.record ? around.depth : around.depth + 1;
    const variable = (): pg.Expression => node.record ?? errors.at(around.depth);
    const undone =
      rollback &&
      ((statement: pg.PlStatement): boolean =>
        isUndone(statement, this.flow(rollback.savepoint), this.lowering));
    const inside = { survived, isUndone: undone, isHandled: true, inLoop: around.inLoop, depth };
    const handled: HandledBlock = {
      span: node.span,
      body: handingBackTo(this.list(node.body, inside), variable),
      handlers: node.handlers,
      conditions: conditionsOf(node),
      variable,
      returns: node.record !== undefined && node === this.root.at(-1),
      isFresh: node.record !== undefined,
      inLoop: around.inLoop === true,
      isEnclosed: around.survived.length > 0,
    };
    const { rules, isExact } = this.rulesFor(node, handled, survived, rollback);
    const isDone = (statement: pg.PlStatement): statement is Step =>
      isExact && rollback?.steps.includes(statement as Step) === true;
    const handlers = node.handlers.map((handler) => ({
      ...handler,
      body: replaceStatements(this.list(handler.body, { ...around, depth }), (each) =>
        isDone(each) ? [markedDone(each)] : undefined,
      ),
    }));
    return lowerHandled({ ...handled, handlers }, rules, isExact, this.lowering);
  }

  /** `isExact`: the guard that catches an error undoes just what the handler's rollback would. */
  private rulesFor(
    node: pg.Try,
    { body, conditions }: HandledBlock,
    survived: pg.Condition[],
    rollback: HandlerRollback | undefined,
  ): { rules: StretchRules; isExact: boolean } {
    const { effects } = this.lowering;
    const flow = rollback && traceTransaction(body, rollback.savepoint, this.lowering, rollback.entry);
    const all = everyStatement(body);
    const mayEnd = everyStatement(this.root).some(endsTransaction);
    const rules: StretchRules = {
      step: (progress, statement): Progress => {
        if (flow && settles(statement, rollback, flow)) return progress === 'clean' ? 'clean' : 'kept';
        if (!effects.writes(statement) && !opensCursorFor(statement, node)) return progress;
        const made = flow && isUndone(statement, flow, this.lowering) ? 'provisional' : 'kept';
        return progress === 'clean' || progress === made ? made : 'mixed';
      },
      fails: (statement) => effects.fails(statement, survived),
      isCaught: (statement) => effects.fails(statement, conditions),
      // A rollback may yet turn out to need the real one.
      isBarrier: (statement) =>
        endsTransaction(statement) || (mayEnd && isLiveRollback(statement) && !statement.savepoint),
    };
    if (!flow) return { rules, isExact: false };
    const isUnsure = (each: pg.PlStatement): boolean =>
      changesData(each, this.lowering) &&
      !isUndone(each, flow, this.lowering) &&
      flow.before(each).some(({ depth }) => depth > 0);
    return {
      rules,
      isExact:
        !rollback.entry.some(({ pending }) => pending) &&
        !all.some(isUnsure) &&
        !splitsProvisionalWrites(body, rules),
    };
  }
}

export function lowerTries(list: List, lowering: Lowering): List {
  return new Tries(list, lowering).list(list, { survived: [], depth: 0 });
}
