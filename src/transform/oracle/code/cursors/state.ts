/** Where a cursor's handle and its attributes are kept. */
import { BOOLEAN, INTEGER, type SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { cursorName } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { listsOf } from '../../../../syntax/plsql-statements.js';
import { walk } from '../../../../syntax/walk.js';
import { type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { memoize } from '../../../shared/memoize.js';
import { targetType } from '../../../shared/types.js';
import { isHandledAnywhere } from '../exceptions.js';
import { changeOfSetting, settingName, settingValue } from '../settings.js';
import { frameOf, frames, owners, type Cursor, type CursorFact, type Variable } from '../symbols.js';
import { explicitCursor } from './queries.js';
import { reportOthersFetches } from './shared-variables.js';
import { usesOfCursor } from './uses.js';

const TYPES: Record<CursorFact, SqlType> = { handle: { kind: 'cursor' }, found: BOOLEAN, rowcount: INTEGER };
const ATTRIBUTES = { found: ['found', 'notfound'], rowcount: ['rowcount'] };

type Attribute = keyof typeof ATTRIBUTES;

/** For a package's cursor that stays open between routines: the name of its portal, and of its settings. */
export function sharedName(cursor: Cursor | undefined): string | undefined {
  if (!cursor || frames.get(cursor.context)) return undefined;
  const { name } = cursor.node.name;
  const qualified =
    cursor.context.project.mentioned('handedOverCursor').has(name) &&
    owners.get(cursor.context)?.qualify(name);
  return qualified ? settingName(qualified) : undefined;
}

function factName(name: string, fact: CursorFact): string {
  return `v_${name.replace(/[#$]/g, '_')}${fact === 'handle' ? '' : `_${fact}`}`;
}

/** The variable of a block's own cursor, which nested subprograms are passed like any other. */
export function factVariable(cursor: Cursor, fact: CursorFact): Variable {
  const known = cursor.facts.get(fact);
  if (known) return known;
  const name = frameOf(cursor.context).body.claim(factName(cursor.node.name.name, fact));
  const variable: Variable = { kind: 'variable', value: typed(make.variable(name), TYPES[fact]) };
  cursor.facts.set(fact, variable);
  return variable;
}

export function localFact(node: source.Expression, fact: CursorFact, context: Context): pg.Expression {
  const cursor = explicitCursor(node, context);
  if (cursor && frames.get(cursor.context)) return factVariable(cursor, fact).value.expression;
  if (!cursor && fact === 'handle') return convertExpression(node, context).expression;
  const portal = fact === 'handle' ? sharedName(cursor) : undefined;
  return frameOf(context).body.singleton(
    factName(cursorName(node), fact),
    targetType(TYPES[fact], 'variable', context),
    portal === undefined ? undefined : make.string(portal),
  );
}

function readFact(node: source.Expression, fact: Attribute, context: Context): pg.Expression {
  const shared = sharedName(explicitCursor(node, context));
  if (!shared) return localFact(node, fact, context);
  const stored = settingValue(make.string(`${shared}.${fact}`));
  return make.cast(stored, targetType(TYPES[fact], 'variable', context));
}

/** The `%FOUND` and `%NOTFOUND` that come straight after their fetch, where PL/pgSQL's `FOUND` still tells. */
const readsAfterFetch = memoize((block: oracle.Block): Set<source.Expression> => {
  const reads = new Set<source.Expression>();
  walk<oracle.Statement>(block, (node) => {
    for (const list of listsOf(node))
      list.forEach((fetch, index) => {
        const next = list[index + 1];
        const test =
          next?.kind === 'if' ? next.branches[0]?.condition : next?.kind === 'exit' ? next.when : undefined;
        if (
          fetch.kind === 'fetch' &&
          !fetch.into.bulk &&
          test?.kind === 'attribute' &&
          cursorName(test.object) === cursorName(fetch.cursor)
        )
          if (ATTRIBUTES.found.includes(test.attribute)) reads.add(test);
      });
  });
  return reads;
});

export function isFactRead(node: source.Expression, fact: Attribute, context: Context): boolean {
  const cursor = explicitCursor(node, context);
  if (sharedName(cursor)) return true;
  const { block } = (cursor && frames.get(cursor.context)) ?? frameOf(context);
  const plain = readsAfterFetch(block);
  return usesOfCursor(node, block).some(
    (each) => each.kind === 'attribute' && !plain.has(each) && ATTRIBUTES[fact].includes(each.attribute),
  );
}

/** Keeps an attribute, in code that reads it. */
export function keepFact(
  node: source.Expression,
  fact: Attribute,
  value: pg.Expression,
  context: Context,
): pg.PlStatement[] {
  if (!isFactRead(node, fact, context)) return [];
  const shared = sharedName(explicitCursor(node, context));
  if (!shared) return [make.assign(localFact(node, fact, context), value)];
  // PERFORM would change FOUND.
  const written = frameOf(context).body.singleton('v_setting', make.type('text'));
  const text = value.kind === 'null' ? make.string('') : make.cast(value, 'text');
  return [make.assign(written, changeOfSetting(make.string(`${shared}.${fact}`), text))];
}

export function countRows(node: source.Expression, added: pg.Expression, context: Context): pg.PlStatement[] {
  if (!isFactRead(node, 'rowcount', context)) return [];
  // A cursor variable may have been opened elsewhere.
  const count = readFact(node, 'rowcount', context);
  const before = explicitCursor(node, context) ? count : make.call('coalesce', count, make.number(0));
  return keepFact(node, 'rowcount', make.binary(before, '+', added), context);
}

export function isOpen(node: source.Expression, context: Context): pg.Expression {
  const [cursor, handle] = [explicitCursor(node, context), localFact(node, 'handle', context)];
  return cursor && !sharedName(cursor) ? make.isNull(handle, true) : make.helper('is_open', handle);
}

export function cursorAttribute(node: source.Attribute, context: Context): Value | undefined {
  const { object, attribute } = node;
  if (attribute === 'isopen') return typed(isOpen(object, context), BOOLEAN);
  const fact =
    attribute === 'rowcount' ? attribute : ATTRIBUTES.found.includes(attribute) ? 'found' : undefined;
  if (!fact) return undefined;
  const cursor = explicitCursor(object, context);
  const { block } = (cursor && frames.get(cursor.context)) ?? frameOf(context);
  let value = readsAfterFetch(block).has(node) ? make.keyword('found') : readFact(object, fact, context);
  if (value.kind !== 'keyword' && !cursor) reportOthersFetches(node, context);
  if (value.kind !== 'keyword' && isHandledAnywhere('invalid_cursor', context))
    value = make.helper('of_open_cursor', value, isOpen(object, context));
  return typed(attribute === 'notfound' ? make.not(value) : value, TYPES[fact]);
}
