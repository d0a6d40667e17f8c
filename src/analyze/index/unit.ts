/** The index of a top-level statement: what can be said of it without a look at any other. */
import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import type * as tsql from '../../syntax/tsql.js';
import { oracleBodies, tsqlBodies, type BodyIndex } from './bodies.js';
import { indexCode, type CodeIndex } from './code.js';
import { indexColumns, type ColumnIndex } from './columns.js';
import { indexExceptions, type ExceptionIndex } from './exceptions.js';
import { mentionsOf, type Mention } from './mentions.js';

export interface UnitIndex {
  kind: source.TopLevelStatement['kind'];
  span: Span;
  /** It does nothing but call a routine, as an application would. */
  isBareCall: boolean;
  code: CodeIndex;
  /** Those of the whole unit, with its first statement. */
  bodies: BodyIndex[];
  mentions: Mention[];
  synonym?: { name: string; target: string };
  /** These two are for PL/SQL alone. */
  exceptions: ExceptionIndex[];
  columns?: ColumnIndex;
}

function isBareCall(node: source.TopLevelStatement): boolean {
  if (node.kind !== 'block' || !('handlers' in node)) return node.kind === 'execute';
  return node.handlers.length === 0 && node.body.length === 1 && node.body[0]?.kind === 'callStatement';
}

/** The target of one that leads to another database may have a namesake here. */
function synonymOf({ name, target }: source.CreateSynonym): UnitIndex['synonym'] {
  if (target.database ?? target.server) return undefined;
  return { name: name.name.name, target: (target.schema ? `${target.schema.name}.` : '') + target.name.name };
}

export function indexUnit(
  { statements }: source.Unit<source.TopLevelStatement>,
  dialect: source.Dialect,
  continuesAfterErrors: boolean,
): UnitIndex[] {
  const bodies =
    dialect === 'tsql'
      ? tsqlBodies(statements as tsql.Statement[], continuesAfterErrors)
      : (statements as oracle.ScriptStatement[]).flatMap((node) =>
          isBareCall(node) ? [] : oracleBodies(node),
        );
  return statements.map((node, index) => ({
    kind: node.kind,
    span: node.span,
    isBareCall: statements.length === 1 && isBareCall(node),
    code: indexCode(node),
    bodies: index === 0 ? bodies : [],
    mentions: mentionsOf(node, statements[index + 1], dialect),
    synonym: node.kind === 'createSynonym' ? synonymOf(node) : undefined,
    exceptions: dialect === 'oracle' ? indexExceptions(node) : [],
    columns: dialect === 'oracle' && node.kind !== 'insert' ? indexColumns(node) : undefined,
  }));
}
