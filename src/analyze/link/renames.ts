import type * as source from '../../syntax/index.js';
import { argumentOf } from '../../syntax/parts.js';
import type * as tsql from '../../syntax/tsql.js';
import type { Catalog } from './catalog.js';

/** `sp_rename` of a table or a column that literals name, as the `ALTER TABLE` that it stands for. */
export function renameOf(node: tsql.Execute, catalog: Catalog): source.AlterTable | undefined {
  if ('kind' in node.procedure || node.procedure.name.name !== 'sp_rename') return undefined;
  const { span } = node;
  const [old, wanted, kind] = ['@objname', '@newname', '@objtype'].map((name, index) => {
    const value = argumentOf(name, index, node.arguments)?.value;
    return value?.kind === 'literal' ? value.value : value && '';
  });
  const named = (written: string): source.Identifier => ({
    name: written.toLowerCase(),
    written,
    quoted: false,
  });
  const parts = old
    ? old
        .replace(/[[\]"]/g, '')
        .split('.')
        .map(named)
    : [];
  // Where the kind is left out, a name that a table qualifies is a column's.
  const meant =
    kind?.toLowerCase() ??
    (catalog.named(['table'], parts.at(-2)?.name ?? '').length > 0 ? 'column' : 'object');
  const column = meant === 'column' ? parts.pop() : undefined;
  const [name, schema] = parts.reverse();
  if (!name || !wanted || (!column && meant !== 'object')) return undefined;
  const to = named(wanted);
  return {
    kind: 'alterTable',
    span,
    name: { span, schema, name },
    actions: [column ? { kind: 'renameColumn', span, name: column, to } : { kind: 'renameTable', span, to }],
  };
}
