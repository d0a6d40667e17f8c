/** What the target tree tells of each object: its new names, what it uses, and the routine that it became. */
import { textOf, userSpan, type Span } from '../../diagnostics/span.js';
import type * as pg from '../../postgres/tree/index.js';
import { groupBy } from '../../syntax/group-by.js';
import { walk } from '../../syntax/walk.js';
import type { Item } from '../order/dependencies.js';
import { usesOf, walkStatements } from '../order/uses.js';
import type { Entry, Inventory } from './inventory.js';
import { keyOf } from './places.js';

interface Targets {
  uses: Map<Entry, Set<Entry>>;
  routines: Map<Entry, pg.CreateRoutine>;
}

/** The keys of whole relations and routines, and not those of their columns and constraints. */
const OBJECT_KEY = /^(?:relation (?!.* (?:column|constraint|trigger|key) )(.*)|routine (.*)\/\d*)$/;

const DOTTED_NAME = /[\p{L}_][\p{L}\d_$#]*(?:\.[\p{L}\d_$#]+)*/gu;

/** A statement that was not converted has no tree, so any of its words may be the name of an object. */
function namedInUnconverted(root: unknown): string[] {
  const keys: string[] = [];
  walkStatements(root, (node) => {
    const code = node.kind === 'raise' ? node.using?.errcode : undefined;
    if (node.kind === 'raise' && node.span && code?.kind === 'string' && code.value === 'assert_failure') {
      const text = textOf(node.span).replace(/--.*|'[^']*'|["[\]]/g, '');
      for (const name of new Set(text.match(DOTTED_NAME))) keys.push(`relation ${name}`);
    }
  });
  return keys;
}

function isWithin(inner: Span, outer: Span): boolean {
  return inner.file === outer.file && inner.start >= outer.start && inner.start < outer.end;
}

/** A routine may become several: those nested in it, and wrappers. Their names extend its own. */
function addRoutine(routines: Targets['routines'], entry: Entry, node: pg.CreateRoutine, span: Span): void {
  if (!entry.definition || !isWithin(userSpan(span), entry.definition.span)) return;
  if (node.name.name.length <= (routines.get(entry)?.name.name.length ?? Infinity)) routines.set(entry, node);
}

export function targetsOf(items: Item[], inventory: Inventory): Targets {
  const routines: Targets['routines'] = new Map();
  const provided: { key: string; entry: Entry }[] = [];
  const used = new Map<Entry, Set<string>>();
  const note = (entry: Entry, keys: Iterable<string>): void => {
    const known = used.get(entry) ?? new Set();
    for (const key of keys) known.add(key);
    used.set(entry, known);
  };
  for (const { statement, summary } of items) {
    // The statements of one block may belong to different objects.
    const pieces = statement.kind === 'do' ? statement.body.body : [statement];
    for (const piece of pieces) {
      const span = piece.span ?? statement.span;
      const entry = span && inventory.at(span);
      if (!entry) continue;
      note(entry, usesOf(piece).keys);
      note(entry, namedInUnconverted(piece));
      walk<pg.Statement>(entry.definition?.routine && piece.kind !== 'verbatim' && piece, (node) => {
        if (node.kind === 'createRoutine') addRoutine(routines, entry, node, span);
        return node.kind !== 'createRoutine';
      });
      if (pieces.length > 1) continue;
      note(entry, [...summary.references, ...summary.alters]);
      if (entry.kind === 'script' || statement.kind === 'do') continue;
      for (const key of summary.provides) provided.push({ key, entry });
      if (summary.subject && summary.provides.length > 0 && summary.alters.length === 0)
        entry.keys.add(keyOf(summary.subject));
    }
  }
  const providers = groupBy(provided, ({ key }) => key);
  // What was not converted provides nothing, and is known by its name alone.
  const named = groupBy(
    inventory.entries.flatMap((entry) => Array.from(entry.keys, (key) => ({ key, entry }))),
    ({ key }) => key,
  );
  const owners = new Map<string, Entry[]>();
  const ownersOf = (key: string): Entry[] => {
    const [, relation, routine] = OBJECT_KEY.exec(key) ?? [];
    const name = relation ?? routine;
    const found = name === undefined ? [] : (providers.get(key) ?? named.get(keyOf(name)) ?? []);
    const entries = found.map((each) => each.entry);
    owners.set(key, entries);
    return entries;
  };
  const uses: Targets['uses'] = new Map();
  for (const [entry, keys] of used) {
    const found = [...keys].flatMap((key) => owners.get(key) ?? ownersOf(key));
    uses.set(entry, new Set(found.filter((other) => other !== entry)));
  }
  return { uses, routines };
}
