/** A `GOTO` may lead into a branch of an `IF`. The part of the branch from that label on is moved behind the `IF`. */
import { everyStatement, listsOf, mapLists, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Lowering } from './lowering.js';

function jumpsIn(list: List): pg.Goto[] {
  return everyStatement(list).filter((each) => each.kind === 'goto');
}

export function withLabelsOutOfBranches(whole: List, { body }: Lowering): List {
  const jumps = jumpsIn(whole);
  const entering = (branch: List, label: pg.PlStatement): pg.Goto | undefined => {
    if (label.kind !== 'label') return undefined;
    const leadsThere = (jump: pg.Goto): boolean => jump.label === label.name;
    const all = jumps.filter(leadsThere);
    return all.length > jumpsIn(branch).filter(leadsThere).length ? all[0] : undefined;
  };
  const split = (statement: pg.PlStatement): List => {
    for (const branch of statement.kind === 'if' ? listsOf(statement) : []) {
      for (const [index, label] of branch.entries()) {
        const jump = entering(branch, label);
        if (!jump) continue;
        const past = body.claim(`past_${jump.label}`);
        const [into, around] = [jump.label, past].map((name): pg.Goto => ({
          kind: 'goto',
          span: jump.span,
          label: name,
        })) as [pg.Goto, pg.Goto];
        jumps.push(into, around);
        const head = branch.slice(0, index);
        const shortened = mapLists(statement, (each) =>
          each === branch ? [...head, ...(head.at(-1)?.kind === 'goto' ? [] : [into])] : each,
        );
        return [...split(shortened), around, ...branch.slice(index), { kind: 'label', name: past }];
      }
    }
    return [statement];
  };
  const visit = (list: List): List => list.flatMap((each) => split(mapLists(each, visit)));
  return jumps.length > 0 ? visit(whole) : whole;
}
