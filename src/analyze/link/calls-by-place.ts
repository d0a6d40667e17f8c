import type * as source from '../../syntax/index.js';
import { lastName } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import { SQL } from '../../syntax/plsql-statements.js';
import { walkKinds } from '../../syntax/walk.js';

/**
 * The routines that SQL calls, those that PL/SQL calls, and their bodies. They go by their bare names: the answer decides
 * whether a function gives NULL or an error, and which wrappers it has, and applications rely on both.
 */
export interface CallsByPlace {
  inSql: Set<string>;
  inCode: Set<string>;
  bodies: Map<string, oracle.Block[]>;
}

const KINDS = new Set(['subprogram', 'name', 'call', 'member', ...SQL]);

export function callsByPlace(statements: source.TopLevelStatement[]): CallsByPlace {
  const [inSql, inCode, bodies] = [new Set<string>(), new Set<string>(), new Map<string, oracle.Block[]>()];
  const read = (root: unknown, calls: Set<string>): void =>
    walkKinds<oracle.Statement | oracle.Subprogram | source.Expression | source.Query>(
      root,
      KINDS,
      (node) => {
        if (node.kind === 'subprogram' && node.body)
          bodies.set(node.name.name, [...(bodies.get(node.name.name) ?? []), node.body]);
        calls.add(lastName(node) ?? '');
        if (calls === inSql || !SQL.includes(node.kind)) return true;
        read(node, inSql);
        return false;
      },
    );
  read(statements, inCode);
  return { inSql, inCode, bodies };
}
