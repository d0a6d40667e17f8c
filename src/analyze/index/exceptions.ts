/** The exceptions that a statement of PL/SQL declares. */
import { spanKey } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { walkKinds } from '../../syntax/walk.js';

export interface ExceptionIndex {
  /** Such as `billing.post.overdue`. A name that the statement declares again is numbered. */
  qualifiedName: string;
  /** The `spanKey` of its declaration. */
  place: string;
  /** Declared in a package's specification, where code that is converted apart can name it. */
  isPublic: boolean;
}

export function indexExceptions(statement: source.TopLevelStatement): ExceptionIndex[] {
  const found: ExceptionIndex[] = [];
  const counts = new Map<string, number>();
  const read = (root: unknown, owner: string): void =>
    walkKinds<oracle.Subprogram | oracle.ExceptionDeclaration>(
      root,
      ['subprogram', 'exceptionDeclaration'],
      (node) => {
        const name = `${owner}.${node.name.name}`;
        if (node.kind === 'subprogram') read(node.body, name);
        else {
          const count = (counts.get(name) ?? 0) + 1;
          counts.set(name, count);
          const qualifiedName = count > 1 ? `${name} ${count}` : name;
          found.push({ qualifiedName, place: spanKey(node.span), isPublic: statement.kind === 'package' });
        }
        return false;
      },
    );
  const isNamed =
    statement.kind === 'package' ||
    statement.kind === 'packageBody' ||
    statement.kind === 'typeBody' ||
    statement.kind === 'trigger';
  read(statement, isNamed ? statement.name.name.name : '');
  return found;
}
