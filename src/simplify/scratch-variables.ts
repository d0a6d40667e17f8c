/** Variables that conversion added for one purpose become one, where their values are never needed at the same time. */
import { everyStatement } from '../postgres/statement-lists.js';
import { groupBy } from '../syntax/group-by.js';
import { sameTree } from '../syntax/walk.js';
import { renamed } from './direct-targets.js';
import { Liveness } from './liveness.js';
import type { Pass } from './pass.js';
import type { Variable } from './variables.js';

export const shareScratchVariables: Pass = (body, variables) => {
  const added = body.declarations.flatMap((each) =>
    each.kind === 'variableDeclaration' && each.purpose && !each.value
      ? (variables.named(each.name) ?? [])
      : [],
  );
  const groups = [...groupBy(added, ({ purpose }) => purpose).values()].filter((group) => group.length > 1);
  if (groups.length === 0) return body;
  const liveness = new Liveness(body, variables);
  // For each place that writes: what it writes, and all whose values matter there.
  const places = everyStatement(body.body).flatMap((statement) => {
    const { writes } = variables.usesOf(statement);
    if (writes === 0n || writes === variables.everything) return [];
    const { before, after } = liveness.at(statement);
    return { writes, needed: writes | after | (statement.kind === 'loop' ? before : 0n) };
  });
  const rivalsOf = ({ bit }: Variable): bigint =>
    places.reduce(
      (set, { writes, needed }) => set | (writes & bit ? needed : 0n) | (needed & bit ? writes : 0n),
      0n,
    );
  const names = new Map<string, string>();
  for (const group of groups) {
    const shared: { first: Variable; members: bigint }[] = [];
    // One that is read before it is set relies on its NULL.
    for (const variable of group.filter(({ bit }) => (liveness.atEntry & bit) === 0n)) {
      const rivals = rivalsOf(variable);
      const home = shared.find(
        ({ first, members }) => (members & rivals) === 0n && sameTree(first.type, variable.type),
      );
      if (!home) shared.push({ first: variable, members: variable.bit });
      else {
        home.members |= variable.bit;
        names.set(variable.name, home.first.name);
      }
    }
  }
  return names.size > 0 ? renamed(body, names) : body;
};
