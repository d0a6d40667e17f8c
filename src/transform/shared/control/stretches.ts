/** Cuts a handled body into stretches, each of which may be undone whole when it fails. */
import * as make from '../../../postgres/build.js';
import {
  everyStatement,
  listsOf,
  mapLists,
  withLateValues,
  type List,
} from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { runsCode } from '../expressions/values.js';
import { catchesAll, trace, type FlowRules } from './flow.js';

/** What a stretch has done so far: nothing, writes that an error is to undo, writes that must outlive an error, or both. */
export type Progress = 'clean' | 'provisional' | 'kept' | 'mixed';

function isProvisional(progress: Progress): boolean {
  return progress === 'provisional' || progress === 'mixed';
}

export interface StretchRules {
  /** What a statement makes of the progress. */
  step: FlowRules<Progress>['step'];
  /** Whether it may raise an error that this handler, or one around it, would survive. */
  fails: (statement: pg.PlStatement) => boolean;
  /** Whether it may raise an error that this handler takes. */
  isCaught: (statement: pg.PlStatement) => boolean;
  /** Whether it must stand outside every guard, because it may end the transaction. */
  isBarrier: (statement: pg.PlStatement) => boolean;
}

function follow(
  list: List,
  entry: Progress[],
  { step, fails }: StretchRules,
): { losesWrites: boolean; after: Progress[] } {
  const flow = trace(list, entry, { key: String, step, fails });
  return {
    losesWrites: flow.failed.some(({ state }) => state === 'kept' || state === 'mixed'),
    after: flow.completed,
  };
}

/** Whether one PostgreSQL block around the list could undo a write that the source keeps. */
export function losesWrites(list: List, rules: StretchRules): boolean {
  return follow(list, ['clean'], rules).losesWrites;
}

export class Stretches {
  /** A cut fell between provisional writes and a later error, which therefore would not undo them. */
  splitsProvisionalWrites = false;
  /** The statements whose own part may fail, and that no guard may enclose. */
  readonly unguarded: List = [];

  constructor(
    private readonly rules: StretchRules,
    private readonly guard: (stretch: List) => pg.PlStatement,
    private readonly newFlag: () => pg.Expression,
  ) {}

  /** `isLast`: nothing that runs after this list can fail. */
  cut(list: List, isLast: boolean): List {
    const result: List = [];
    let stretch: List = [];
    let progress: Progress[] = ['clean'];
    const close = (more: boolean): void => {
      this.splitsProvisionalWrites ||= more && progress.some(isProvisional);
      result.push(...this.guarded(stretch));
      stretch = [];
      progress = ['clean'];
    };
    const lastFallible = isLast ? list.findLastIndex((each) => this.mayBeCaught(each)) : list.length;
    for (const [index, statement] of list.entries()) {
      if (everyStatement([statement]).some(this.rules.isBarrier)) {
        close(index <= lastFallible && isProvisional(this.rules.step('provisional', statement)));
        this.splitsProvisionalWrites ||= this.rules.step('clean', statement) === 'provisional';
        result.push(...this.aroundBarrier(statement, index >= lastFallible));
        continue;
      }
      let next = follow([statement], progress, this.rules);
      if (next.losesWrites) {
        close(true);
        next = follow([statement], progress, this.rules);
      }
      if (next.losesWrites) {
        close(true);
        result.push(...this.cutInside(statement, index >= lastFallible));
      } else {
        stretch.push(statement);
        progress = next.after;
      }
    }
    close(!isLast);
    return result;
  }

  private mayBeCaught(statement: pg.PlStatement): boolean {
    return (
      trace([statement], [true], { key: String, step: () => true, fails: this.rules.isCaught }).failed
        .length > 0
    );
  }

  /** What can fail in the statement's own part is worked out under a guard before it. */
  private aroundBarrier(statement: pg.PlStatement, isLast: boolean): List {
    const { isCaught } = this.rules;
    if (statement.kind === 'callProcedure' && !statement.handsBack) return this.guarded([statement]);
    if (!isCaught(statement))
      return listsOf(statement).length === 0 ? [statement] : this.cutInside(statement, isLast);
    if (statement.kind === 'block') return this.cutInside(withLateValues(statement, isCaught), isLast);
    if (statement.kind === 'loop' && statement.control?.kind === 'whileControl')
      return this.cutInside(statement, isLast);
    const [first, ...others] = statement.kind === 'if' ? statement.branches : [];
    if (statement.kind === 'if' && first) {
      const holds = this.newFlag();
      const otherwise: List | undefined =
        others.length > 0
          ? [{ kind: 'if', branches: others, otherwise: statement.otherwise }]
          : statement.otherwise;
      return this.cut(
        [
          make.assign(holds, first.condition),
          { ...statement, branches: [{ ...first, condition: holds }], otherwise },
        ],
        isLast,
      );
    }
    const range =
      statement.kind === 'loop' && statement.control?.kind === 'rangeControl' ? statement.control : undefined;
    const values =
      statement.kind === 'callProcedure'
        ? statement.arguments.map(({ value }) => value)
        : range && [range.from, range.to];
    const trials = values?.map(make.perform).filter(isCaught);
    if (statement.kind === 'callProcedure' && runsCode(trials)) return [this.guard([statement])];
    const isTried = trials !== undefined && !runsCode(trials);
    if (!isTried) this.unguarded.push(statement);
    return [
      ...(isTried ? [this.guard(trials)] : []),
      mapLists(statement, (list) => this.cut(list, isLast && statement.kind !== 'loop')),
    ];
  }

  /** The guard covers the statements from the first that can fail, or that an error is to undo, to the last. */
  private guarded(stretch: List): List {
    const mayBeCaught = (statement: pg.PlStatement): boolean => this.mayBeCaught(statement);
    const last = stretch.findLastIndex(mayBeCaught);
    if (last < 0) return stretch;
    const first = stretch.findIndex(
      (each) => mayBeCaught(each) || follow([each], ['clean'], this.rules).after.some(isProvisional),
    );
    return [
      ...stretch.slice(0, first),
      this.guard(stretch.slice(first, last + 1)),
      ...stretch.slice(last + 1),
    ];
  }

  /** The inner guards leave an outer one by `EXIT`, which keeps what was written inside it. */
  private cutInside(statement: pg.PlStatement, isLast: boolean): List {
    if (
      statement.kind === 'loop' &&
      statement.control?.kind === 'whileControl' &&
      this.rules.isCaught(statement)
    ) {
      const holds = this.newFlag();
      const test: List = [
        make.assign(holds, statement.control.condition),
        { kind: 'exit', when: make.isNotTrue(holds) },
      ];
      return this.cutInside({ ...statement, control: undefined, body: [...test, ...statement.body] }, false);
    }
    if (listsOf(statement).length === 0) return this.guarded([statement]);
    // A guard inside a block with handlers would take the errors that are theirs.
    const ownBody = statement.kind === 'block' && statement.handlers?.length ? statement.body : undefined;
    const inner = mapLists(statement, (list) =>
      list === ownBody ? list : this.cut(list, isLast && statement.kind !== 'loop'),
    );
    const passesErrors =
      ownBody !== undefined && statement.kind === 'block' && !catchesAll(statement.handlers ?? []);
    return this.rules.isCaught(statement) || passesErrors ? [this.guard([inner])] : [inner];
  }
}

export function splitsProvisionalWrites(list: List, rules: StretchRules): boolean {
  if (!losesWrites(list, rules) && !everyStatement(list).some(rules.isBarrier)) return false;
  const stretches = new Stretches(
    rules,
    (stretch) => make.block(stretch),
    () => make.variable('holds'),
  );
  stretches.cut(list, true);
  return stretches.splitsProvisionalWrites;
}
