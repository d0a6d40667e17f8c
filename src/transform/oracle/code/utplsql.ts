/** The expectations of the test framework utPLSQL: `ut.expect(actual).to_equal(expected)` and its like. */
import { DECIMAL, isNumeric } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { namesOf } from '../../../syntax/names.js';
import { sameTree } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { NULL_VALUE } from '../../shared/expressions/values.js';
import { columnName } from '../../shared/names.js';
import { omitted } from '../../shared/statements.js';
import { coerce, commonType, toText } from '../values/coerce.js';
import { isCollection, toArray } from './collections/forms.js';

/** One of the calls that follow each other. */
interface Link {
  name: string;
  given: source.Expression[];
}

function linksOf(node: source.Expression): Link[] {
  const given = ('arguments' in node ? (node.arguments ?? []) : []).map(({ value }) => value);
  if (node.kind === 'member') return [...linksOf(node.object), { name: node.name.name, given }];
  return namesOf(node).map(({ name }, index, all) => ({
    name,
    given: index === all.length - 1 ? given : [],
  }));
}

/** An object or a collection is given to the framework inside an `ANYDATA`. */
function valueOf(node: source.Expression, context: Context): Value {
  const isWrapped =
    node.kind === 'call' &&
    /\banydata\.convert(?:object|collection)$/.test(node.name.map(({ name }) => name).join('.'));
  return convertExpression((isWrapped && node.arguments[0]?.value) || node, context);
}

interface Expectation {
  actual: Value;
  /** In the framework's words: `be_less_than`. */
  matcher: string;
  isNegated: boolean;
  given: Value[];
  options: Link[];
  lead: pg.Argument[];
}

function phrase({ isNegated }: Expectation, matcher: string): pg.Expression {
  return make.string(`${isNegated ? 'not ' : ''}to ${matcher.replaceAll('_', ' ')}`);
}

function performing(helper: string, values: pg.Expression[], named: pg.Argument[]): pg.PlStatement {
  return make.perform({ ...make.helper(helper), arguments: [...make.positional(values), ...named] });
}

/** Values of different families never match. */
function familyOf({ type }: Value): string | undefined {
  if (type.kind === 'null' || type.kind === 'unknown') return undefined;
  if (type.kind === 'timestamp') return type.legacy ? 'date' : type.zoned ? 'zoned' : 'timestamp';
  return isNumeric(type) ? 'number' : type.kind;
}

const OF_ONE_VALUE = ['be_null', 'be_not_null', 'be_true', 'be_false', 'be_empty'];
const OF_TWO_VALUES = [
  'equal',
  'be_greater_than',
  'be_greater_or_equal',
  'be_less_than',
  'be_less_or_equal',
  'be_between',
];

/** `be_within(distance).of_(expected)` is a range. */
function withinRange(expectation: Expectation, context: Context): pg.PlStatement {
  const { actual, matcher, given, options, lead } = expectation;
  const [distance, middle] = [
    given[0],
    options[0]?.name === 'of_' && options[0].given[0] && convertExpression(options[0].given[0], context),
  ];
  if (!distance || !middle) return fail(unsupportedConstruct, context, `${matcher} without of_`);
  const width =
    matcher === 'be_within'
      ? distance.expression
      : make.binary(
          make.call('abs', make.binary(middle.expression, '*', distance.expression)),
          '/',
          make.number('100.0'),
        );
  const bounds = ['-', '+'].map((operator) => make.binary(middle.expression, operator, width));
  return performing('expect', [actual.expression, phrase(expectation, 'be_between'), ...bounds], lead);
}

function ofValue(expectation: Expectation, context: Context): pg.PlStatement {
  const { actual, matcher, given, options, lead } = expectation;
  const expect = (values: pg.Expression[], words = matcher, named: pg.Argument[] = []): pg.PlStatement =>
    performing(
      'expect',
      [values[0] ?? make.NULL, phrase(expectation, words), ...values.slice(1)],
      [...named, ...lead],
    );
  if (matcher.startsWith('be_within')) return withinRange(expectation, context);
  if (options[0]) return fail(unsupportedConstruct, context, `${options[0].name} for a single value`);
  if (OF_ONE_VALUE.includes(matcher)) return expect([actual.expression]);
  const [expected = NULL_VALUE, option] = given;
  if (matcher === 'be_like' || matcher === 'match')
    return expect(
      [actual, expected].map(toText),
      matcher,
      option ? [{ name: 'option', value: toText(option) }] : [],
    );
  if (!OF_TWO_VALUES.includes(matcher))
    return fail(unsupportedConstruct, context, `the matcher ${matcher} for a single value`);
  const values = [actual, ...(matcher === 'equal' ? [expected] : given)];
  if (new Set(values.flatMap((each) => familyOf(each) ?? [])).size > 1)
    return expect(values.slice(0, 2).map(toText), 'have the type and value of');
  if (matcher === 'equal' && option && option.expression.kind !== 'boolean')
    fail(unsupportedConstruct, context, 'a_nulls_are_equal that is no constant');
  const type = commonType(values);
  const compared = values.map((each) =>
    type.kind === 'json'
      ? make.cast(each.expression, 'jsonb')
      : type.kind === 'string'
        ? toText(each)
        : coerce(each, type, 'operand'),
  );
  return expect(
    compared,
    matcher === 'equal' && sameTree(option?.expression, make.FALSE) ? 'equal, and not be null' : matcher,
  );
}

function hasRows({ type }: Value): boolean {
  return type.kind === 'cursor' || type.kind === 'collection' || type.kind === 'record';
}

function rowsOf(value: Value, context: Context): pg.Expression {
  if (value.type.kind === 'cursor') return make.helper('rows_of', value.expression);
  if (value.type.kind === 'null') return make.NULL;
  if (isCollection(value)) return make.helper('rows_of', toArray(value, context));
  const items = make.call('array_remove', { kind: 'array', items: [value.expression] }, make.NULL);
  return make.helper('rows_of', make.call('nullif', items, make.string('{}')));
}

/** Columns are given as one text with commas, or as `ut_varchar2_list(...)`. Each may be the end of a path. */
function columnsIn(nodes: source.Expression[], context: Context): pg.Expression {
  const texts = nodes.flatMap((each) =>
    each.kind === 'call' ? each.arguments.map(({ value }) => value) : each,
  );
  const names = texts.flatMap((each) =>
    each.kind === 'literal'
      ? each.value.split(/[,|]/)
      : fail(unsupportedConstruct, context, 'columns that are known only at run time'),
  );
  return {
    kind: 'array',
    items: names.map((name) => make.string(columnName(name.replace(/.*\//, '').trim().toLowerCase()))),
  };
}

function ofRows(expectation: Expectation, context: Context): pg.PlStatement {
  const { actual, matcher, given, options, lead } = expectation;
  const named = options.map(({ name, given: columns }): pg.Argument => {
    if (['exclude', 'include', 'join_by'].includes(name)) return { name, value: columnsIn(columns, context) };
    if (!['unordered', 'unordered_columns', 'uc'].includes(name))
      fail(unsupportedConstruct, context, `the option ${name} of utPLSQL`);
    return { name: name === 'uc' ? 'unordered_columns' : name, value: make.TRUE };
  });
  const [expected, other] = given;
  if (other || !['equal', 'contain', 'have_count', 'be_empty', 'be_null', 'be_not_null'].includes(matcher))
    fail(unsupportedConstruct, context, `this use of the matcher ${matcher} for rows`);
  if (matcher === 'have_count' && expected)
    named.push({ name: 'amount', value: coerce(expected, DECIMAL, 'operand') });
  const rows = expected && matcher !== 'have_count' ? [rowsOf(expected, context)] : [];
  return performing(
    'expect_rows',
    [rowsOf(actual, context), phrase(expectation, matcher), ...rows],
    [...named, ...lead],
  );
}

/** Nothing unless the statement calls the framework. */
export function callUtplsql(node: source.Expression, context: Context): pg.PlStatement[] | undefined {
  const links = linksOf(node);
  const at = links.findIndex(({ name }) => name === 'ut');
  const [call, verb, ...rest] = at === 0 || at === 1 ? links.slice(at + 1) : [];
  if (!call || context.project.catalog.named(['package'], 'ut').length > 0) return undefined;
  const [first, message] =
    call.name === 'fail' || call.name === 'expect' ? call.given.map((each) => valueOf(each, context)) : [];
  if (call.name === 'fail') return [make.perform(make.helper('note_failure', toText(first ?? NULL_VALUE)))];
  if (['run', 'set_nls', 'reset_nls'].includes(call.name)) return omitted(node);
  if (call.name !== 'expect' || !first || !verb) return undefined;
  const isNegated = verb.name.startsWith('not_to');
  const name = verb.name.replace(/^(?:not_)?to_?/, '');
  // `to_(equal(x).unordered)` says what `to_equal(x).unordered` does.
  const [matcher, ...options] =
    name === '' && verb.given[0] ? linksOf(verb.given[0]) : [{ name, given: verb.given }];
  if (!matcher) return undefined;
  const expectation: Expectation = {
    actual: first,
    matcher: matcher.name,
    isNegated,
    given: matcher.given.map((each) => valueOf(each, context)),
    options: [...options, ...rest],
    lead: message ? [{ name: 'lead', value: toText(message) }] : [],
  };
  return [hasRows(first) ? ofRows(expectation, context) : ofValue(expectation, context)];
}
