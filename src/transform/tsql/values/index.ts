import { BIGINT, BOOLEAN } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { withCollation } from '../../shared/collations.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value, ValueRules } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { convertBuiltin } from '../../shared/expressions/builtins.js';
import { columnValue } from '../../shared/expressions/columns.js';
import { typed } from '../../shared/expressions/values.js';
import { relationName, resolveName } from '../../shared/names.js';
import { resolveType } from '../../shared/types.js';
import { builtinOf, NILADIC_NAMES } from '../builtins/index.js';
import { convertMethod } from '../builtins/methods.js';
import { convertCast } from './casts.js';
import { coerce, converted } from './coerce.js';
import { commonType } from './common-type.js';
import { comparable, keyLookup, sortHelpers, sortKey } from './compare.js';
import { convertLike } from './like.js';
import { convertLiteral } from './literals.js';
import { convertBinary, convertUnary } from './operators.js';
import { convertAtTimeZone } from './time-zones.js';
import { columnCheck, ignoresCase, targetType } from './types.js';

export const valueRules: ValueRules = {
  targetType,
  columnCheck,
  coerce,
  commonType,
  comparable,
  comparesCitext: (values, context) => ignoresCase(commonType(values), context),
  key: sortKey,
  sortHelpers,
  equality: keyLookup,
  isAggregate: (call) => 'aggregate' in (builtinOf(call.name) ?? {}),
};

export function valueExpression(node: source.Expression, context: Context): Value | undefined {
  switch (node.kind) {
    case 'literal':
      return convertLiteral(node);
    case 'unary':
      return convertUnary(node, context);
    case 'binary':
      return convertBinary(node, context);
    case 'like':
      return typed(convertLike(node, context), BOOLEAN);
    case 'cast':
      return convertCast(node, context);
    case 'collate':
      return convertCollate(node, context);
    case 'nextValue':
      return convertNextValue(node, context);
    case 'atTimeZone':
      return convertAtTimeZone(node, context);
    case 'member':
      return convertMethod(node, context);
    case 'call': {
      if (node.modifiers?.includes('ignore nulls'))
        fail(
          noCounterpart,
          node,
          'IGNORE NULLS',
          'Number the runs with count(value) OVER (...), and take the value of each run.',
        );
      const builtin = builtinOf(node.name);
      return builtin ? convertBuiltin(builtin, node, context) : convertMethod(node, context);
    }
    case 'name':
    case 'variable': {
      const name = node.kind === 'name' ? node.parts : [node.name];
      const builtin =
        node.kind === 'variable' || NILADIC_NAMES.has(name[0]?.name ?? '') ? builtinOf(name) : undefined;
      if (builtin)
        return convertBuiltin(builtin, { kind: 'call', span: node.span, name, arguments: [] }, context);
      return identityColumn(name, context) ?? convertMethod(node, context);
    }
    default:
      return undefined;
  }
}

/** `$IDENTITY` and `IDENTITYCOL` stand for a table's identity column. */
function identityColumn(parts: source.Identifier[], context: Context): Value | undefined {
  if (!['$identity', 'identitycol'].includes(parts.at(-1)?.name ?? '')) return undefined;
  const tables =
    context.scope?.tables.filter(({ name }) => parts.length === 1 || name === parts.at(-2)?.name) ?? [];
  return tables.flatMap((table) =>
    table.columns.filter(({ identity }) => identity).map((column) => columnValue(table, column, true)),
  )[0];
}

function convertCollate(node: source.Collate, context: Context): Value {
  const value = convertExpression(node.operand, context);

  if (value.type.kind !== 'string') return value;
  const type = withCollation({ ...value.type, caseSensitive: false, ignoresAccents: false }, node.collation);
  const losesCitext = value.type.caseless && type.kind === 'string' && type.caseSensitive;
  return typed(losesCitext ? make.cast(value.expression, 'text') : value.expression, type, value.notNull);
}

function convertNextValue(node: source.NextValue, context: Context): Value {
  if (node.over)
    report(context, resultDiffers, node, 'NEXT VALUE FOR ... OVER', 'rows take their values in no set order');
  const next = typed(
    make.call('nextval', {
      kind: 'relationLiteral',
      name: relationName(resolveName(node.sequence, ['sequence'], context)),
    }),
    BIGINT,
    true,
  );
  const declared = context.project.catalog.find(['sequence'], node.sequence, context)?.node.type;
  return declared ? converted(next, resolveType(declared, context), context) : next;
}
