/** Which rule converts each of Oracle's operators, tests, constants and built-in names. */
import { BIGINT, BOOLEAN } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { builtinName } from '../../../syntax/names.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value, ValueRules } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { convertBuiltin } from '../../shared/expressions/builtins.js';
import { likeEscape, negative, typed } from '../../shared/expressions/values.js';
import { asObjectName, relationName, resolveName } from '../../shared/names.js';
import { resolveType } from '../../shared/types.js';
import { TAKES_KEEP } from '../builtins/aggregates.js';
import { SESSION_ITEM } from '../builtins/apex.js';
import { convertCast } from '../builtins/conversions.js';
import { builtinOf } from '../builtins/index.js';
import { treatedElement } from '../builtins/json-elements.js';
import { documentText } from '../builtins/json.js';
import { isNotANumber } from '../builtins/numbers.js';
import { PATTERN_BUILTINS } from '../builtins/patterns.js';
import { castMultiset } from '../queries/multiset.js';
import { asImmutable } from '../schema/immutable.js';
import { coerce, commonType, comparable, digitsCheck, paddedEquality, searchKey, toText } from './coerce.js';
import { convertInterval, convertLiteral } from './literals.js';
import { withoutSoughtNul } from './nul.js';
import { arithmetic, asNumber, concatenate, concatenatedParts, monthsApart } from './operators.js';
import { inZone } from './time-zones.js';
import { LOCALLY_ZONED, targetType, ZONED } from './types.js';

export const valueRules: ValueRules = {
  targetType,
  columnCheck: digitsCheck,
  equality: paddedEquality,
  coerce,
  commonType,
  comparable,
  key: (value) => value,
  searchKey,
  isAggregate: (call) => call.withinGroup !== undefined || 'aggregate' in (builtinOf(call.name) ?? {}),
  asImmutable,
};

export function valueExpression(node: source.Expression, context: Context): Value | undefined {
  const convert = (each: source.Expression): Value => convertExpression(each, context);
  const restated = withoutSoughtNul(node);
  if (restated !== node) return convert(restated);
  switch (node.kind) {
    case 'literal':
      return convertLiteral(node);
    case 'unary': {
      if (node.operator === '+') return convert(node.operand);
      const value = asNumber(convert(node.operand));
      return typed(negative(value.expression), value.type);
    }
    case 'binary':
      return node.operator === '||'
        ? concatenate(concatenatedParts(node).map(convert))
        : arithmetic(asNumber(convert(node.left)), node.operator, asNumber(convert(node.right)));
    case 'like': {
      const pattern = toText(convert(node.pattern));
      return typed(
        {
          kind: 'like',
          operand: toText(convert(node.operand)),
          pattern,
          escape: likeEscape(pattern, node.escape && convert(node.escape).expression),
          negated: node.negated,
        },
        BOOLEAN,
      );
    }
    case 'cast':
      if (node.form === 'treat' && resolveType(node.type, context).kind === 'json')
        return treatedElement(convert(node.operand), resolveType(node.type, context));
      return node.operand.kind === 'queryValue'
        ? castMultiset(node, node.operand.query, context)
        : convertCast(node, context);
    case 'test': {
      const holds = testOf(node.test, convert(node.operand));
      return holds && typed(node.negated ? make.not(holds) : holds, BOOLEAN);
    }
    case 'interval':
      return node.from === 'year' && node.value.kind === 'binary' && node.value.operator === '-'
        ? monthsApart(convert(node.value.left), convert(node.value.right))
        : convertInterval(node, convert(node.value));
    case 'atTimeZone': {
      const moment = coerce(convert(node.operand), ZONED, 'exact');
      // The copy is another node, for which no zone is recorded.
      return node.zone ? inZone(moment, toText(convert(node.zone))) : typed({ ...moment }, LOCALLY_ZONED);
    }
    case 'call':
      return convertCall(node, context);
    case 'name':
      return convertName(node, context);
    default:
      return undefined;
  }
}

function convertCall(node: source.Call, context: Context): Value | undefined {
  if (node.databaseLink) return undefined;
  const name = builtinName(node.name);
  const builtin =
    builtinOf(node.name) ?? (name === 'v' && node.arguments.length === 1 ? SESSION_ITEM : undefined);
  if (!builtin) return undefined;
  if (node.keep && !TAKES_KEEP.has(name)) fail(unsupportedConstruct, node, 'KEEP with this aggregate');
  // Only the parameters of the supplied packages and of the REGEXP functions are known by name.
  const knowsNames = name.includes('.') || Object.hasOwn(PATTERN_BUILTINS, name);
  if (!knowsNames && node.arguments.length > 1 && node.arguments.some((argument) => argument.name))
    report(
      context,
      resultDiffers,
      node,
      name.toUpperCase(),
      'its named arguments are taken in the order written',
    );
  return convertBuiltin(builtin, node, context);
}

function testOf(test: source.CollectionTest['test'], value: Value): pg.Expression | undefined {
  if (test === 'json') return make.helper('is_json', documentText(value));
  if (test === 'nan') return isNotANumber(value.expression);
  return test === 'infinite'
    ? make.binary(
        make.call('abs', value.expression),
        '=',
        make.cast(make.string('Infinity'), 'double precision'),
      )
    : undefined;
}

function convertName(node: source.NameReference, context: Context): Value | undefined {
  const last = node.parts.at(-1)?.name;
  const sequence =
    last === 'nextval' || last === 'currval' ? asObjectName(node.parts.slice(0, -1), node) : undefined;
  if (sequence && last)
    return typed(
      make.call(last, {
        kind: 'relationLiteral',
        name: relationName(resolveName(sequence, ['sequence'], context)),
      }),
      BIGINT,
      true,
    );
  const builtin = builtinOf(node.parts);
  const takesNothing =
    builtin && ('arity' in builtin ? builtin.arity[0] === 0 : node.parts.length > 1 || last === 'ora_rowscn');
  const call: source.Call = { kind: 'call', span: node.span, name: node.parts, arguments: [] };
  if (takesNothing) return convertBuiltin(builtin, call, context);
  // Outside SQL it is no column, but a member of a package that the input lacks. Converted, each of those is a function.
  return node.parts.length > 1 && !context.scope ? convertExpression(call, context) : undefined;
}
