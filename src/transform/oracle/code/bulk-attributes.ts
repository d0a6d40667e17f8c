/** `SQL%BULK_EXCEPTIONS` and `SQL%BULK_ROWCOUNT` are variables of the routine that has the `FORALL`. */
import { INTEGER, type CollectionType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { isImplicitCursor } from '../../../syntax/plsql-statements.js';
import { contains } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { targetType } from '../../shared/types.js';
import { EMPTY, type Collection } from './collections/forms.js';
import { frameOf } from './symbols.js';

export const BULK_ERROR = {
  kind: 'record',
  name: { schema: make.RUNTIME_SCHEMA, name: 'bulk_error' },
  fields: ['error_index', 'error_code'].map((name) => ({ name, written: name, type: INTEGER })),
} as const satisfies CollectionType['element'];

export function startsAtOne({ bounds }: oracle.Forall): boolean {
  return bounds.kind === 'range' && bounds.low.kind === 'literal' && bounds.low.value === '1';
}

export function bulkAttribute(attribute: string, context: Context): Collection {
  const { block, body } = frameOf(context);
  const hasForall = (test: (node: oracle.Forall) => boolean): boolean =>
    contains<oracle.Statement | oracle.Subprogram>(
      block,
      (node) => node.kind === 'forall' && test(node),
      ({ kind }) => kind === 'subprogram',
    );
  if (!hasForall(() => true))
    fail(
      unsupportedConstruct,
      context,
      `SQL%${attribute.toUpperCase()} outside the routine that has the FORALL`,
    );
  const isCounts = attribute === 'bulk_rowcount';
  const type: CollectionType = {
    kind: 'collection',
    form: 'associative array',
    element: isCounts ? INTEGER : BULK_ERROR,
    keyed: isCounts && hasForall((node) => !startsAtOne(node)),
  };
  return { expression: body.singleton(`v_${attribute}`, targetType(type, 'variable', context), EMPTY), type };
}

export function attributeIfRead(attribute: string, context: Context): Collection | undefined {
  const isRead = contains<source.Expression>(frameOf(context).block, (node) =>
    isImplicitCursor(node, attribute),
  );
  return isRead ? bulkAttribute(attribute, context) : undefined;
}
