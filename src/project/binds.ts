/** Puts bind markers into a printed statement, and works out the order in which values are bound. */
import { printType } from '../postgres/print/index.js';
import { tokenize } from '../postgres/read/tokens.js';
import { markerLabel, type ConvertedStatements } from '../transform/shared/application/statements.js';

export const BIND_STYLES = ['keep', 'dollar', 'question'] as const;
export type BindStyle = (typeof BIND_STYLES)[number];

export interface Bind {
  /** As the source has it. */
  marker: string;
  /** Which of the source's markers it is, counted from 1. For a name that is repeated, the first. */
  position: number;
  /** The PostgreSQL type that it is cast to, if that is known. */
  type?: string;
}

interface Bound {
  sql: string;
  binds: Bind[];
  /** Whether code that binds by position, as it did for the source, would now be wrong. */
  isReordered: boolean;
}

/** `printed` has `$n` for the nth marker. */
export function withMarkers(
  printed: string,
  markers: ConvertedStatements['markers'],
  style: BindStyle,
): Bound {
  const uses = tokenize(printed).flatMap(({ kind, value, start, end }) => {
    const marker = kind === 'word' && value.startsWith('$') ? markers[Number(value.slice(1)) - 1] : undefined;
    return marker ? { marker, start, end } : [];
  });
  const firsts = markers.filter(({ key }, index) => markers.findIndex((each) => each.key === key) === index);
  // PostgreSQL refuses a number that is skipped, and `$2` before `$1` is still the second value.
  const numberOf = ({ written }: (typeof markers)[number]): number =>
    Number(/^[$:](\d+)$/.exec(written)?.[1] ?? 0);
  const named = firsts
    .filter(({ key }) => uses.some(({ marker }) => marker.key === key))
    .sort((left, right) => numberOf(left) - numberOf(right));
  const isPositional =
    style === 'question' || (style === 'keep' && markers.some(({ written }) => written === '?'));
  const order = isPositional ? uses.map(({ marker }) => marker) : named;

  let [sql, copied] = ['', 0];
  for (const { marker, start, end } of uses) {
    const dollar = `$${named.findIndex(({ key }) => key === marker.key) + 1}`;
    sql += printed.slice(copied, start) + { keep: marker.written, question: '?', dollar }[style];
    copied = end;
  }
  const wasPositional = markers.some(({ written }) => /^(?:\?|[$:]\d+)$/.test(written));
  const expected = isPositional
    ? markers
    : firsts.toSorted((left, right) => numberOf(left) - numberOf(right));
  return {
    sql: sql + printed.slice(copied),
    binds: order.map(({ written, key, type }) => ({
      marker: written,
      position: markers.findIndex((each) => each.key === key) + 1,
      type: type && printType(type),
    })),
    isReordered:
      (wasPositional || isPositional) &&
      (order.length !== expected.length || order.some(({ key }, index) => key !== expected[index]?.key)),
  };
}

/** The values in their order, in the source's terms. */
export function bindList(binds: Bind[]): string {
  return binds.map(({ marker, position }) => markerLabel(marker, position)).join(', ') || 'none';
}
