/** SQL Server's collations, whose names say what they tell apart. */
import type { SqlType } from '../../analyze/types.js';
import { resultDiffers } from '../../diagnostics/catalogue/values.js';
import type * as source from '../../syntax/index.js';
import { report, type Context } from './context.js';

export function tellsCasesApart(collation: string): boolean {
  return collation.split('_').some((part) => ['cs', 'bin', 'bin2'].includes(part));
}

export function withCollation(type: SqlType, collation: source.Identifier | undefined): SqlType {
  if (type.kind !== 'string' || !collation) return type;
  const parts = collation.name.split('_');
  const collated = {
    ...type,
    isBinary: parts.some((part) => part.startsWith('bin')),
    ignoresAccents: parts.includes('ai'),
  };
  return tellsCasesApart(collation.name)
    ? { ...collated, caseSensitive: true, caseless: false, domain: undefined }
    : collated;
}

export function warnOfAccents(collation: source.Identifier, at: source.Node, context: Context): void {
  if (collation.name.split('_').includes('ai'))
    report(
      context,
      resultDiffers,
      at,
      collation.written,
      'accents still count in keys, groups and indexed lookups',
    );
}
