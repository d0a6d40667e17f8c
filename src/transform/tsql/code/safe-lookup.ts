/** A `SELECT` into variables that cannot fail needs no handler, though `@@ERROR` is read after it. */
import { textOf } from '../../../diagnostics/span.js';
import { everyStatement, type List } from '../../../postgres/statement-lists.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { Effects } from '../../shared/control/effects.js';
import { findRelation } from '../../shared/relations.js';
import { allOfKind } from '../lookups.js';
import { frames } from './frame.js';

const SAFE_FUNCTIONS = [
  'isnull',
  'coalesce',
  'count',
  'min',
  'max',
  'ltrim',
  'rtrim',
  'lower',
  'upper',
  'len',
];

/** A view may hide a division, and a sum may overflow. A deadlock or a missing table ends the batch in SQL Server too. */
export function isSafeLookup(node: tsql.Statement, converted: List, context: Context): boolean {
  if (node.kind !== 'queryStatement') return false;
  const waitsBriefly = allOfKind(frames.get(context)?.statements, 'setOption').some(({ options }) =>
    options.includes('lock_timeout'),
  );
  const mayFail = contains<source.Expression | source.TableSource>(node, (each) => {
    if (each.kind === 'table')
      return !each.name.name.name.startsWith('@') && findRelation(each.name, context)?.kind !== 'table';
    if (each.kind === 'call')
      return each.name.length > 1 || !SAFE_FUNCTIONS.includes(each.name[0]?.name ?? '');
    return each.kind === 'binary' || each.kind === 'cast' || each.kind === 'tableFunction';
  });
  const effects = new Effects(frames.get(context)?.declarations ?? [], context.project);
  const isLookup = everyStatement(converted).every(({ kind }) =>
    ['assign', 'selectInto', 'loop', 'if', 'getDiagnostics'].includes(kind),
  );
  return (
    isLookup &&
    !waitsBriefly &&
    !mayFail &&
    !/\bnowait\b/i.test(textOf(node.span)) &&
    !everyStatement(converted).some((each) => effects.fails(each))
  );
}
