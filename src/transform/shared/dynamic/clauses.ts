/**
 * A hole after a complete operand or table is a clause, or part of one. Some glue makes its marker parse in that
 * place, and is taken out of the converted text again.
 */
import { Markers } from './markers.js';
import type { Hole, Variant } from './template.js';

const GLUES = ['AND', 'WHERE', ','];
/** Conversion puts these after a sort key, where the hole may want to put a direction. */
const ADDED_ORDERS = [' NULLS FIRST', ' NULLS LAST'];

export function convertGlued(
  variant: Variant,
  clauses: Hole[],
  markers: Markers,
  convert: (text: string) => string | undefined,
): string | undefined {
  const attemptWith = (glues: string[]): string | undefined => {
    const glueOf = (hole: Hole): string => glues[clauses.indexOf(hole)] ?? '';
    // The clauses that have no glue yet are left out of the trial.
    const texts = variant.map((part) =>
      part.kind === 'text'
        ? part.text
        : !clauses.includes(part)
          ? markers.of(part)
          : glueOf(part) && ` ${glueOf(part)} ${markers.of(part)} `,
    );
    return clauses
      .slice(0, glues.length)
      .reduce(
        (text, hole) => text && withoutGlue(text, glueOf(hole), markers.of(hole)),
        convert(texts.join('')),
      );
  };
  let [glues, converted]: [string[], string | undefined] = [
    [],
    clauses.length > 0 ? undefined : attemptWith([]),
  ];
  while (glues.length < clauses.length) {
    const earlier = glues;
    const glue = GLUES.find((each) => (converted = attemptWith([...earlier, each])));
    if (!glue) return undefined;
    glues = [...earlier, glue];
  }
  return converted;
}

function withoutGlue(text: string, glue: string, marker: string): string | undefined {
  const at = text.indexOf(marker);
  const before = text.slice(0, Math.max(at, 0)).trimEnd();
  if (!before.endsWith(glue)) return undefined;
  const kept = before.slice(0, -glue.length).trimEnd();
  const added = glue === ',' ? ADDED_ORDERS.find((order) => kept.endsWith(order)) : undefined;
  return `${kept.slice(0, kept.length - (added?.length ?? 0))} ${text.slice(at)}`;
}
