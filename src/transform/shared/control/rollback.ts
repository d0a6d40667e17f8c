/**
 * A rollback in a routine. The writes that it undoes are put in a block; the rollback raises a signal that only this
 * block handles, and what followed it goes on in the handler. Variables keep their values, as in the sources.
 */
import { inexactRollback, realRollback } from '../../../diagnostics/catalogue/control-flow.js';
import type { Span } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import {
  everyStatement,
  isInLoop,
  mapLists,
  pathTo,
  replaceStatements,
  underHandlers,
  type List,
  type Place,
} from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { groupBy } from '../../../syntax/group-by.js';
import { sameTree } from '../../../syntax/walk.js';
import { report } from '../context.js';
import { withComments } from '../statements.js';
import { continuationOf, isBookkeeping } from './continuation.js';
import { after, catchesAll, isSignal, paths, SIGNAL_CLASS, type Flow } from './flow.js';
import { lowerGotos } from './goto.js';
import type { Lowering } from './lowering.js';
import { canResume, Resumption, type Point } from './resume.js';
import {
  changesData,
  endsInError,
  endsTransaction,
  isImplicit,
  isLiveRollback,
  isStep,
  markedDone,
  traceTransaction,
  type Step,
  type TransactionState,
} from './transaction-state.js';
import { endingCode } from './transactions.js';

/** The statements `start` to `end` of one list: from the first write that a rollback undoes to the rollback. */
interface Region {
  list: List;
  start: number;
  end: number;
  /** From the region's list down to the rollback. */
  path: Place[];
  step: Step;
}

/** A region, with all the rollbacks that end in it. */
interface Enclosure {
  list: List;
  start: number;
  end: number;
  statements: List;
  regions: Region[];
  savepoint?: string;
  /** Follows the statements alone. */
  flow: Flow<TransactionState>;
}

const SIGNALLED = { trailing: ['-- ROLLBACK: no error, but a signal for the handler below.'] };
const ROLLED_BACK = { leading: ['-- The writes above are rolled back.'] };

export class Rollbacks {
  /** Counts the open transactions, once some rollback can be reached both with and without one. */
  depth?: pg.Expression;
  private signals = 0;

  constructor(private readonly lowering: Lowering) {}

  lower(body: List): List {
    for (let list = body; ;) {
      const steps = everyStatement(list).filter(isLiveRollback);
      // A savepoint lies inside its transaction.
      const last = steps.findLast(({ savepoint }) => savepoint) ?? steps.at(-1);
      if (!last) return list;
      const [root, flow] = [list, traceTransaction(list, last.savepoint, this.lowering)];
      const found = steps
        .filter(({ savepoint }) => savepoint === last.savepoint)
        .map((step) => ({ step, region: regionOf(step, root, flow, this.lowering) }));
      const needless = found.flatMap(({ step, region }) => (region ? [] : step));
      const regions = found.flatMap(({ region }) => region ?? []);
      list =
        needless.length > 0
          ? replaceStatements(list, (each) =>
              needless.includes(each as Step) ? [markedDone(each as Step)] : undefined,
            )
          : this.lowerLast(list, regions, flow);
    }
  }

  /** The forms are tried from the plainest on. */
  private lowerLast(root: List, regions: Region[], whole: Flow<TransactionState>): List {
    const chosen = regions.at(-1) as Region;
    const enclosure = this.enclosure(chosen, regions, whole);
    const replacing = ({ list, start, end }: Enclosure, block: List): List =>
      replaceList(root, list, [...list.slice(0, start), ...block, ...list.slice(end + 1)]);
    const inside = everyStatement(enclosure.statements);
    const canBeReal = this.canBeReal(enclosure, root, whole);
    if (canBeReal && inside.some((each) => each.kind === 'callProcedure' && endsTransaction(each)))
      return this.real(root, enclosure, whole);
    const moved = this.isPlain(enclosure) ? this.withMovedEnds(enclosure) : undefined;
    if (moved) return replacing(enclosure, moved);
    const points = this.pointsOf(enclosure);
    const isResumable = points.every((each) => canResume(pathTo(enclosure.statements, each)));
    if (
      canBeReal &&
      (!isResumable ||
        points.some((each) => each.ends && each.step === 'commit' && isInLoop(enclosure.statements, each)))
    )
      return this.real(root, enclosure, whole);
    if (isResumable) return lowerGotos(replacing(enclosure, this.resumed(enclosure, points)), this.lowering);
    report(this.lowering.context, inexactRollback, chosen.step);
    for (let level = 0; ; level++) {
      const { list, index } = chosen.path[level] as Place;
      const narrowed = {
        ...chosen,
        list,
        start: level === 0 ? chosen.start : 0,
        end: index,
        path: chosen.path.slice(level),
      };
      const part = this.enclosure(narrowed, [narrowed], whole);
      const block = this.withMovedEnds(part);
      if (block) return replacing(part, block);
    }
  }

  private enclosure(
    { list, start, step: { savepoint } }: Region,
    all: Region[],
    whole: Flow<TransactionState>,
  ): Enclosure {
    const regions = all.filter((region) => region.list === list && region.start === start);
    const end = Math.max(...regions.map((region) => region.end));
    const statements = list.slice(start, end + 1);
    const entry = statements
      .slice(0, 1)
      .flatMap(whole.before)
      .map(({ depth, known }) => ({ depth, known, settled: false }));
    return {
      list,
      start,
      end,
      statements,
      regions,
      savepoint,
      flow: traceTransaction(statements, savepoint, this.lowering, entry),
    };
  }

  /** Whether the block holds no write that a rollback must spare, and each real commit in it can wait for its end. */
  private isPlain({ statements, regions, flow, savepoint }: Enclosure): boolean {
    const { effects } = this.lowering;
    const isMixed = ({ settled, pending, depth }: TransactionState): boolean =>
      settled &&
      (pending !== undefined || savepoint !== undefined || (depth > 0 && !isImplicit(this.lowering)));
    if (regions.some(({ step }) => flow.before(step).some(isMixed))) return false;
    const endings = everyStatement(statements).filter(
      (each) => isStep(each) && each.ends && !regions.some(({ step }) => step === each),
    );
    if (endings.length === 0) return true;
    const { runs, fails, leaves } = after(
      statements,
      (each) => endings.includes(each),
      (each) => effects.fails(each),
    );
    return (
      endings.every((each) => isStep(each) && each.step === 'commit') &&
      !fails &&
      !leaves &&
      !runs.some((each) => changesData(each, this.lowering))
    );
  }

  private canBeReal({ regions, savepoint }: Enclosure, root: List, whole: Flow<TransactionState>): boolean {
    const { canCommit, facts } = this.lowering;
    const handled = underHandlers(root);
    const isFree =
      !savepoint && canCommit && regions.every(({ step }) => !step.keepsCursor && !handled.has(step));
    // Every earlier commit must have been real, and in T-SQL every start of a transaction.
    const settling = everyStatement(root)
      .filter(isStep)
      .filter((each) => each.step === 'commit' || each.step === 'begin');
    const isReal = (each: Step): boolean =>
      isImplicit(this.lowering) ? !each.keepsCursor : each.ends === true || whole.before(each).length === 0;
    return (
      isFree && settling.every(isReal) && (isImplicit(this.lowering) || facts.endsTransaction === 'always')
    );
  }

  private real(root: List, { regions }: Enclosure, whole: Flow<TransactionState>): List {
    return replaceStatements(root, (each) => {
      if (!isStep(each) || !regions.some(({ step }) => step === each)) return undefined;
      report(this.lowering.context, realRollback, each);
      const step: Step = { ...markedDone(each), code: 'real rollback', ends: true };
      return whole.before(each).some(({ depth }) => depth === 0)
        ? [make.ifThen(this.isOpen(), [step])]
        : [step];
    });
  }

  private counter(): pg.Expression {
    return (this.depth ??= this.lowering.body.singleton(
      'v_open_transactions',
      make.type('integer'),
      make.number(0),
    ));
  }

  private isOpen(): pg.Expression {
    return make.binary(this.counter(), '>', make.number(0));
  }

  /** What raises a new signal, and its handler. The package variables that the block changed are put back there. */
  private signal(statements: List): { raising: List; handler: pg.Handler } {
    const { effects, body } = this.lowering;
    const condition = { sqlstate: `${SIGNAL_CLASS}${String(++this.signals).padStart(3, '0')}` };
    const state = everyStatement(statements).some((each) => effects.changesState(each))
      ? body.singleton('v_package_state', { kind: 'arrayType', element: make.type('text') })
      : undefined;
    return {
      raising: [
        ...(state ? [make.assign(state, make.helper('package_state'))] : []),
        {
          kind: 'raise',
          condition,
          isRollback: true,
          using: { message: make.string('rollback') },
          comments: SIGNALLED,
        },
      ],
      handler: {
        conditions: [condition],
        body: state ? [make.perform(make.helper('restore_state', state))] : [],
        comments: ROLLED_BACK,
      },
    };
  }

  /** The block, with what follows each rollback moved into a handler; nothing if that cannot be moved. */
  private withMovedEnds({ statements, regions, flow, end, savepoint }: Enclosure): List | undefined {
    const ends = regions.map(({ step, path }) => ({
      step,
      rest: continuationOf(path, end),
      mayBeOver: !savepoint && flow.before(step).some(({ settled, pending }) => settled && !pending),
    }));
    if (
      ends.some(
        ({ rest, mayBeOver }) =>
          !rest ||
          (mayBeOver && regions.length + (regions[0]?.path.length ?? 0) > 2 && !rest.every(isBookkeeping)),
      )
    )
      return undefined;
    const made: { raising: List; handler: pg.Handler; rest: List }[] = [];
    const replacements = new Map<pg.PlStatement, List>();
    for (const { step, rest: following = [], mayBeOver } of ends) {
      const rest: List = [{ ...markedDone(step), comments: undefined, isImplied: true }, ...following];
      // Rollbacks that are followed by the same statements share a handler.
      const signal = made.find((each) => sameTree(each.rest, rest) && following.every(isBookkeeping)) ?? {
        ...this.signal(statements),
        rest,
      };
      if (!made.includes(signal)) made.push(signal);
      const raising = signal.raising.map((each) => ({ ...each, span: step.span }));
      replacements.set(
        step,
        withComments<pg.PlStatement>(
          mayBeOver ? [make.ifThen(this.isOpen(), raising)] : raising,
          step.comments,
        ),
      );
    }
    const [opening, closing] = this.postponingCommits(statements, replacements);
    if (isImplicit(this.lowering) && ends.some(({ mayBeOver }) => mayBeOver))
      opening.push(make.assign(this.counter(), make.number(1)));
    const handlers = made.map(({ handler, rest }) => ({ ...handler, body: [...handler.body, ...rest] }));
    return [...opening, { ...make.block(withSignals(statements, replacements)), handlers }, ...closing];
  }

  /** A real commit inside the block is noted, and made after it. */
  private postponingCommits(statements: List, replacements: Map<pg.PlStatement, List>): [List, List] {
    const commits = everyStatement(statements)
      .filter(isStep)
      .filter(({ step, ends }) => step === 'commit' && ends);
    const [first] = commits;
    if (!first) return [[], []];
    const commitsAfter = this.lowering.body.temporary('v_commits', make.type('boolean'));
    for (const step of commits) {
      const marker: Step = { ...step, code: undefined, ends: undefined, isImplied: true };
      replacements.set(step, [marker, make.assign(commitsAfter, make.TRUE)]);
    }
    return [[make.assign(commitsAfter, make.FALSE)], [make.ifThen(commitsAfter, endingCode(first))]];
  }

  /** The steps at which the block is left: its rollbacks, and all that puts writes beyond their reach. */
  private pointsOf({ statements, regions, savepoint, flow }: Enclosure): Step[] {
    return everyStatement(statements)
      .filter(isStep)
      .filter((each) => {
        if (each.ends || regions.some(({ step }) => step === each)) return true;
        if (each.step === 'savepoint') return each.savepoint === savepoint;
        const outermost = each.step === 'begin' ? 0 : 1;
        return (
          (each.step === 'commit' || (each.step === 'begin' && !savepoint)) &&
          flow.before(each).some(({ depth }) => depth <= outermost)
        );
      });
  }

  private resumed({ statements, regions, flow, savepoint }: Enclosure, steps: Step[]): List {
    const { body } = this.lowering;
    const label = body.claim('transaction');
    const again = (span: Span): pg.Goto => ({ kind: 'goto', span, label });
    const { raising, handler } = this.signal(statements);
    const rollbacks = regions.map(({ step }) => step);
    const pointOf = (step: Step): Point => {
      const staying = [
        {
          ...markedDone(step),
          code: undefined,
          ends: undefined,
          comments: undefined,
          isImplied: step.isImplied || step.code !== undefined,
        },
      ];
      const depths =
        savepoint || isImplicit(this.lowering) ? [] : flow.before(step).map(({ depth }) => depth);
      if (rollbacks.includes(step))
        return {
          leaving: raising.map((each) => ({ ...each })),
          when: depths.includes(0) ? this.isOpen() : undefined,
          staying,
        };
      const outermost = step.step === 'begin' ? 0 : 1;
      const isNested = step.step !== 'rollback' && depths.some((depth) => depth > outermost);
      return {
        leaving: [again(step.span)],
        when: isNested ? make.binary(this.counter(), '<=', make.number(outermost)) : undefined,
        staying,
      };
    };
    const resumption = new Resumption(new Map(steps.map((step) => [step, pointOf(step)])), body);
    const outside = [
      ...groupBy(
        steps.filter(({ code }) => code),
        ({ code }) => code,
      ).values(),
    ].map((alike) => make.ifThen(resumption.wasLeftAt(alike), endingCode(alike[0] as Step)));
    const block = {
      ...make.block(passingSignals(resumption.skipping(statements))),
      handlers: [{ ...handler, body: [...handler.body, again((steps[0] as Step).span)] }],
    };
    const comments = {
      leading: [`-- The block is left at each transaction statement, and entered again there.`],
    };
    return [
      { ...make.assign(resumption.place, make.number(0)), comments },
      { kind: 'label', name: label },
      ...outside,
      block,
    ];
  }
}

/** Whether the rollback undoes a write from before this pass of a loop: no savepoint or commit of the pass comes between. */
function undoesEarlierPass(
  step: Step,
  loop: pg.Loop,
  flow: Flow<TransactionState>,
  lowering: Lowering,
): boolean {
  const arriving = loop.body
    .slice(0, 1)
    .flatMap(flow.before)
    .filter(({ pending }) => pending);
  // The loop itself stands for any such write.
  const pass = traceTransaction(
    loop.body,
    step.savepoint,
    lowering,
    arriving.map((state) => ({ ...state, pending: loop })),
  );
  return pass.before(step).some(({ pending }) => pending === loop);
}

/** Nothing for a rollback that has no work to do. */
function regionOf(
  step: Step,
  root: List,
  flow: Flow<TransactionState>,
  lowering: Lowering,
): Region | undefined {
  const path = pathTo(root, step);
  const writes = [...new Set(flow.before(step).flatMap(({ pending }) => pending ?? []))].map((write) =>
    pathTo(root, write),
  );
  if (writes.length === 0 || endsInError(step, root, lowering)) return undefined;
  let level = path.length - 1;
  for (const write of writes) while (write[level]?.list !== path[level]?.list) level--;
  // A write of an earlier pass through a loop is undone only by a block around that loop.
  const carriedRound = path.findIndex(({ list, index }) => {
    const holder = list[index];
    return holder?.kind === 'loop' && undoesEarlierPass(step, holder, flow, lowering);
  });
  if (carriedRound >= 0) level = Math.min(level, carriedRound);
  const { list, index } = path[level] as Place;
  return {
    list,
    start: Math.min(index, ...writes.map((write) => write[level]?.index ?? 0)),
    end: index,
    path: path.slice(level),
    step,
  };
}

function replaceList(list: List, old: List, replacement: List): List {
  return list === old
    ? replacement
    : list.map((each) => mapLists(each, (inner) => replaceList(inner, old, replacement)));
}

/** Puts the signals in, and drops what they make unreachable. */
function withSignals(statements: List, replacements: Map<pg.PlStatement, List>): List {
  const replace = (list: List): List => {
    const result: List = [];
    for (const statement of list) {
      const isChanged = everyStatement([statement]).some((each) => replacements.has(each));
      const changed = isChanged
        ? (replacements.get(statement) ?? [mapLists(statement, replace)])
        : [statement];
      result.push(...changed);
      if (isChanged && paths(changed).completed.length === 0) break;
    }
    return result;
  };
  return passingSignals(replace(statements));
}

/** Lets the signals past any `WHEN OTHERS`. */
function passingSignals(list: List): List {
  const pass: pg.Handler = {
    conditions: [{ sqlstate: `${SIGNAL_CLASS}000` }],
    body: [{ kind: 'raise' }],
    comments: { leading: ['-- A ROLLBACK on its way to the block that it undoes.'] },
  };
  return replaceStatements(list, (each) => {
    if (
      each.kind !== 'block' ||
      !catchesAll(each.handlers ?? []) ||
      !everyStatement(each.body).some(isSignal)
    )
      return undefined;
    const { handlers = [], ...inner } = mapLists(each, passingSignals) as pg.Block;
    return [{ ...inner, handlers: [pass, ...handlers.filter((handler) => !sameTree(handler, pass))] }];
  });
}
