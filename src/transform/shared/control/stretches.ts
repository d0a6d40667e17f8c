/** Cuts a handled body into stretches, each of which may be undone whole when it fails. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { trace, type FlowRules } from './flow.js';
import { listsOf, mapLists, type List } from './lists.js';

/** What a stretch has done so far: nothing, writes that an error is to undo, or writes that must outlive an error. */
export type Progress = 'clean' | 'provisional' | 'kept';

export interface StretchRules {
  /** What a statement makes of the progress. */
  step: FlowRules<Progress>['step'];
  /** Whether it may raise an error that this handler, or one around it, would survive. */
  fails: (statement: pg.PlStatement) => boolean;
  /** Whether it may raise an error that this handler takes. */
  isCaught: (statement: pg.PlStatement) => boolean;
}

function follow(
  list: List,
  entry: Progress[],
  { step, fails }: StretchRules,
): { losesWrites: boolean; after: Progress[] } {
  const flow = trace(list, entry, { key: String, step, fails });
  return { losesWrites: flow.failed.some(({ state }) => state === 'kept'), after: flow.completed };
}

/** Whether one PostgreSQL block around the list could undo a write that the source keeps. */
export function losesWrites(list: List, rules: StretchRules): boolean {
  return follow(list, ['clean'], rules).losesWrites;
}

export class Stretches {
  /** A cut fell between provisional writes and a later error, which therefore would not undo them. */
  splitsProvisionalWrites = false;

  constructor(
    private readonly rules: StretchRules,
    private readonly guard: (stretch: List) => pg.PlStatement,
    private readonly newFlag: () => pg.Expression,
  ) {}

  /** `isLast`: nothing of the handled body runs after this list. */
  cut(list: List, isLast: boolean): List {
    const result: List = [];
    let stretch: List = [];
    let progress: Progress[] = ['clean'];
    const close = (more: boolean): void => {
      this.splitsProvisionalWrites ||= more && progress.includes('provisional');
      result.push(...this.guarded(stretch));
      stretch = [];
      progress = ['clean'];
    };
    for (const [index, statement] of list.entries()) {
      let next = follow([statement], progress, this.rules);
      if (next.losesWrites) {
        close(true);
        next = follow([statement], progress, this.rules);
      }
      if (next.losesWrites) {
        this.splitsProvisionalWrites ||= progress.includes('provisional');
        close(true);
        result.push(...this.cutInside(statement, isLast && index === list.length - 1));
      } else {
        stretch.push(statement);
        progress = next.after;
      }
    }
    close(!isLast);
    return result;
  }

  /** The guard covers the statements from the first that can fail, or that an error is to undo, to the last. */
  private guarded(stretch: List): List {
    const mayBeCaught = (statement: pg.PlStatement): boolean =>
      trace<Progress>([statement], ['clean'], {
        key: String,
        step: (state) => state,
        fails: this.rules.isCaught,
      }).failed.length > 0;
    const last = stretch.findLastIndex(mayBeCaught);
    if (last < 0) return stretch;
    const first = stretch.findIndex(
      (each) => mayBeCaught(each) || follow([each], ['clean'], this.rules).after.includes('provisional'),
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
    return this.rules.isCaught(statement) || ownBody ? [this.guard([inner])] : [inner];
  }
}
