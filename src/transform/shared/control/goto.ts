/** `GOTO` as structured jumps: forward is the `EXIT` of a block, backward the `CONTINUE` of a loop. */
import { jumpIntoBlock } from '../../../diagnostics/catalogue/control-flow.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, mapLists, replaceStatements, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../context.js';
import { untranslated, withComments } from '../statements.js';
import { withLabelsOutOfBranches } from './branch-labels.js';
import { paths } from './flow.js';
import type { Lowering } from './lowering.js';

export function lowerGotos(list: List, lowering: Lowering): List {
  return replaceStatements(structure(withLabelsOutOfBranches(list, lowering), lowering), (statement) => {
    if (statement.kind !== 'goto') return undefined;
    report(lowering.context, jumpIntoBlock, statement);
    return withComments([untranslated(statement, jumpIntoBlock.message)], statement.comments);
  });
}

function structure(list: List, lowering: Lowering): List {
  const inner = list.map((statement) => {
    const needsLabel = statement.kind === 'loop' && jumpsBack(statement.body);
    return mapLists(needsLabel ? withLabelledJumps(statement, lowering) : statement, (each) =>
      structure(each, lowering),
    );
  });
  if (!inner.some((statement) => statement.kind === 'label')) return inner;
  const looped = loopsForBackwardJumps(inner, lowering);
  return looped ? blocksForForwardJumps(looped) : dispatchLoop(inner, lowering);
}

function jumpsTo(list: List, label: pg.PlStatement | undefined): boolean {
  return (
    label?.kind === 'label' &&
    everyStatement(list).some((each) => each.kind === 'goto' && each.label === label.name)
  );
}

function jumpsBack(list: List): boolean {
  const all = everyStatement(list);
  return all.some((label, index) => label.kind === 'label' && jumpsTo(all.slice(index), label));
}

/** A bare `EXIT` would leave a loop that is added inside this one, so each is given this one's label. */
function withLabelledJumps(loop: pg.Loop, { body }: Lowering): pg.Loop {
  let { label } = loop;
  const statements = replaceStatements(loop.body, (statement) => {
    if (statement.kind === 'loop') return [statement];
    if ((statement.kind !== 'exit' && statement.kind !== 'continue') || statement.label) return undefined;
    return [{ ...statement, label: (label ??= body.claim('outer_loop')) }];
  });
  return { ...loop, label, body: statements };
}

function replaceGotos(list: List, label: pg.Label, jump: List): List {
  return replaceStatements(list, (each) =>
    each.kind === 'goto' && each.label === label.name ? withComments(jump, each.comments) : undefined,
  );
}

/** Nothing when a jump leads into the middle of such a loop. */
function loopsForBackwardJumps(list: List, lowering: Lowering): List | undefined {
  const start = list.findIndex((label, index) => label.kind === 'label' && jumpsTo(list.slice(index), label));
  const label = list[start];
  if (label?.kind !== 'label') return list;
  let end = start + 1;
  for (let index = start; index < end; index++) {
    end = Math.max(end, 1 + list.findLastIndex((each) => jumpsTo([each], list[index])));
  }
  const [before, within] = [list.slice(0, start), list.slice(start + 1, end)];
  if (within.some((each) => jumpsTo(before, each))) return undefined;
  const name = jumpsTo(before, label) ? lowering.body.claim(`${label.name}_again`) : label.name;
  const inner = loopsForBackwardJumps(
    replaceGotos(within, label, [{ kind: 'continue', label: name }]),
    lowering,
  );
  const after = loopsForBackwardJumps(list.slice(end), lowering);
  if (!inner || !after) return undefined;
  const body = blocksForForwardJumps(inner);
  const exit: List = paths(body).completed.length > 0 ? [{ kind: 'exit' }] : [];
  return [...before, label, { kind: 'loop', label: name, body: [...body, ...exit] }, ...after];
}

function blocksForForwardJumps(list: List): List {
  const done: List = [];
  for (const statement of list) {
    if (statement.kind !== 'label') {
      done.push(statement);
      continue;
    }
    const first = done.findIndex((each) => jumpsTo([each], statement));
    if (first >= 0) {
      const body = replaceGotos(done.splice(first), statement, [{ kind: 'exit', label: statement.name }]);
      done.push({ ...make.block(body), label: statement.name });
    }
    done.push(...withComments([], statement.comments));
  }
  return done;
}

/** For jumps that cross: a loop that starts again, and skips the parts before the label that is wanted. */
function dispatchLoop(list: List, { body }: Lowering): List {
  const wanted = body.temporary('v_resume_at', make.type('integer'));
  const name = body.claim('dispatch');
  const labels = list.filter((statement) => statement.kind === 'label');
  const jumping = labels.reduce(
    (statements, label, index) =>
      replaceGotos(statements, label, [
        make.assign(wanted, make.number(index + 1)),
        { kind: 'continue', label: name },
      ]),
    list,
  );
  const parts: List[] = [[]];
  for (const statement of jumping) {
    if (statement.kind === 'label')
      parts.push(
        withComments(
          [{ kind: 'commentOnly', comments: { leading: [`-- ${statement.name}:`] } }],
          statement.comments,
        ),
      );
    else parts.at(-1)?.push(statement);
  }
  const guarded = parts.map((part, index) =>
    make.ifThen(make.binary(wanted, '<=', make.number(index)), part),
  );
  return [
    make.assign(wanted, make.number(0)),
    { kind: 'loop', label: name, body: [...guarded, { kind: 'exit' }] },
  ];
}
