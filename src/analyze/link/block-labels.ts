/** What an anonymous block or a query declares becomes temporary objects, whose names must not rest on the other statements. */
import { createHash } from 'node:crypto';
import { spanKey, textOf, type Span } from '../../diagnostics/span.js';
import type { UnitIndex } from '../index/unit.js';

export function labelOfText(span: Span): string {
  return createHash('sha256').update(textOf(span).replace(/\s+/g, ' ')).digest('hex').slice(0, 4);
}

/** By the `spanKey` of each. Those that would have one label are numbered. */
export function blockLabels(units: UnitIndex[]): Map<string, string> {
  const [labels, counts] = [new Map<string, string>(), new Map<string, number>()];
  for (const { kind, span } of units) {
    if (kind !== 'block' && kind !== 'queryStatement') continue;
    const label = labelOfText(span);
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    labels.set(spanKey(span), count > 1 ? `${label}_${count}` : label);
  }
  return labels;
}
