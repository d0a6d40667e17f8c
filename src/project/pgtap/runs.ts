/** The statements that run the tests of a suite, each as one test of pgTAP. */
import { testsIn, type Step, type Suite, type TestCase, type TestGroup } from '../../analyze/tests/model.js';
import { spanKey } from '../../diagnostics/span.js';
import * as make from '../../postgres/build.js';
import { routineName } from '../../postgres/print/names.js';
import type * as pg from '../../postgres/tree/index.js';

function selecting(call: pg.Expression, more: pg.Commented = {}): pg.Statement {
  return { kind: 'queryStatement', query: make.select([call]), ...more };
}

export class Runs {
  private readonly routines = new Map<string, pg.CreateRoutine>();

  constructor(statements: pg.Statement[]) {
    // A procedure may become several routines, whose names extend its own.
    for (const each of statements) {
      const key = each.kind === 'createRoutine' && each.span ? spanKey(each.span) : undefined;
      const isFirstForm =
        each.kind === 'createRoutine' &&
        each.visibility !== 'nested' &&
        each.parameters[0]?.name !== 'plport_error';
      if (key !== undefined && isFirstForm) this.routines.set(key, each);
    }
  }

  private call(step: Step): pg.Expression {
    const routine = step && this.routines.get(spanKey(step));
    return routine
      ? make.code(`${routine.routine === 'procedure' ? 'CALL' : 'SELECT'} ${routineName(routine.name)}()`)
      : make.NULL;
  }

  private calls(steps: Step[]): pg.Expression {
    return { kind: 'array', items: steps.map((step) => this.call(step)) };
  }

  private test(test: TestCase, suite: Suite): pg.Statement {
    const options: Record<string, pg.Expression | false | undefined> = {
      before: test.before.length > 0 && this.calls(test.before),
      after: test.after.length > 0 && this.calls(test.after),
      throws: test.throws && { kind: 'array', items: test.throws.map(make.number) },
      skip: test.skip !== undefined && make.string(test.skip),
      keeps_changes: test.keepsChanges && make.TRUE,
      labels: test.labels.length > 0 && { kind: 'array', items: test.labels.map(make.string) },
    };
    const call = make.helper('run_test', make.string(`${suite.name}.${test.name}`), this.call(test.routine));
    call.arguments.push(
      ...Object.entries(options).flatMap(([name, value]) => (value ? { name, value } : [])),
    );
    return selecting(call, { span: test.span });
  }

  private group(
    { title, beforeAll, afterAll, items }: TestGroup,
    suite: Suite,
    depth: number,
  ): pg.Statement[] {
    // The rollback at the end of the file is that of the suite itself.
    const isUndone = depth > 0 && beforeAll.length + afterAll.length > 0;
    const savepoint = (command: pg.TransactionCommand['command']): pg.Statement[] =>
      isUndone ? [{ kind: 'transactionCommand', command, savepoint: `context_${depth}` }] : [];
    const hooks = (steps: Step[], ...more: pg.Argument[]): pg.Statement[] =>
      steps.length > 0
        ? [selecting({ ...make.helper('run_hooks'), arguments: [{ value: this.calls(steps) }, ...more] })]
        : [];
    return [
      ...(title
        ? [{ kind: 'commentOnly', comments: { leading: [`-- ${title}`] } } satisfies pg.Statement]
        : []),
      ...savepoint('savepoint'),
      ...hooks(beforeAll),
      ...items.flatMap((item) =>
        item.kind === 'test' ? this.test(item, suite) : this.group(item, suite, depth + 1),
      ),
      ...hooks(afterAll, { name: 'is_setup', value: make.FALSE }),
      ...savepoint('rollback to savepoint'),
    ];
  }

  of(suite: Suite): pg.Statement[] {
    const runs = this.group(suite.root, suite, 0);
    const finish: pg.Statement = {
      kind: 'queryStatement',
      query: make.select([make.STAR], { from: [{ kind: 'tableFunction', call: make.call('finish') }] }),
    };
    return [
      selecting(make.call('plan', make.number(testsIn(suite.root).length)), {
        comments: { blankBefore: true },
      }),
      ...runs,
      // pgTAP's own count is undone with a context, and `finish` would complain of it.
      ...(runs.some(({ kind }) => kind === 'transactionCommand') ? [] : [finish]),
    ];
  }
}
