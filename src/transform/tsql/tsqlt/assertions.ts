/** The assertions and expectations of tSQLt. */
import { INTEGER, isNumeric, isTemporal } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import { printStatement } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertAlone } from '../code/dispatch.js';
import { parseQuoted } from '../quoted.js';
import { comparable } from '../values/compare.js';
import { asText } from '../values/text.js';
import { performing, type Arguments, type Procedure } from './arguments.js';

function lead(given: Arguments, parameter = 'message'): pg.Expression[] {
  return given.given(parameter) ? [given.as(parameter)] : [];
}

/** The values are of the type `sql_variant`, in which those of different families are never equal. */
function familyOf({ type }: Value): string | undefined {
  if (type.kind === 'null' || type.kind === 'unknown') return undefined;
  if (type.kind === 'float') return 'a float';
  if (isNumeric(type) || type.kind === 'bit') return 'an exact number';
  return isTemporal(type) ? 'a date' : type.kind === 'string' ? 'a text' : `of the type ${type.kind}`;
}

function equality(helper: string, asTexts = false): Procedure {
  const convert = (given: Arguments): pg.PlStatement[] => {
    const values = ['expected', 'actual'].map((name) =>
      asTexts ? asText(given.value(name)) : given.value(name),
    );
    const [first, second] = values.map(familyOf);
    const compared =
      first && second && first !== second
        ? values.map((each) =>
            make.concatenated(asText(each).expression, make.string(`, ${familyOf(each) ?? ''}`)),
          )
        : comparable(values, given.context);
    return performing(helper, [...compared, ...lead(given)]);
  };
  return { parameters: 'expected actual message', convert };
}

function existence(isExpected: pg.Expression): Procedure {
  return {
    parameters: 'objectname message',
    convert: (given) => performing('assert_exists', [given.as('objectname'), isExpected, ...lead(given)]),
  };
}

/** A query, or the call of a procedure that has become a function. */
function queryText(given: Arguments, parameter: string): pg.Expression {
  const [only, other] = parseQuoted(given.constant(parameter) ?? '', given.node) ?? [];
  const [query, more] = only && !other ? convertAlone(only, { ...given.context, body: undefined }) : [];
  if (query?.kind !== 'queryStatement' || more)
    fail(
      unsupportedConstruct,
      given.node,
      'a command that is not one query, or one call that gives one result set',
    );
  return make.code(printStatement(query));
}

const FAIL_PARAMETERS = Array.from({ length: 10 }, (_, index) => `message${index}`);

export const ASSERTIONS: Record<string, Procedure> = {
  assertequals: equality('assert_equals'),
  assertnotequals: equality('assert_not_equals'),
  assertequalsstring: equality('assert_equals', true),
  assertlike: {
    parameters: 'expectedpattern actual message',
    convert: (given) =>
      performing('assert_like', [given.as('expectedpattern'), given.as('actual'), ...lead(given)]),
  },
  assertobjectexists: existence(make.TRUE),
  assertobjectdoesnotexist: existence(make.FALSE),
  assertemptytable: {
    parameters: 'tablename message',
    convert: (given) => performing('assert_empty_table', [given.table('tablename'), ...lead(given)]),
  },
  assertequalstable: {
    parameters: 'expected actual message failmsg',
    convert: (given) =>
      performing('assert_equals_table', [
        given.table('expected'),
        given.table('actual'),
        ...[...lead(given), ...lead(given, 'failmsg')].slice(0, 1),
      ]),
  },
  assertequalstableschema: {
    parameters: 'expected actual message',
    convert: (given) =>
      performing('assert_equals_table_schema', [
        given.table('expected'),
        given.table('actual'),
        ...lead(given),
      ]),
  },
  assertresultsetshavesamemetadata: {
    parameters: 'expectedcommand actualcommand',
    convert: (given) =>
      performing('assert_same_columns', [
        queryText(given, 'expectedcommand'),
        queryText(given, 'actualcommand'),
      ]),
  },
  expectexception: {
    parameters:
      'expectedmessage expectedseverity expectedstate message expectedmessagepattern expectederrornumber',
    convert: (given) =>
      performing(
        'expect_exception',
        [],
        given.named({
          message: ['expectedmessage'],
          pattern: ['expectedmessagepattern'],
          number: ['expectederrornumber', INTEGER],
          severity: ['expectedseverity', INTEGER],
          state: ['expectedstate', INTEGER],
          lead: ['message'],
        }),
      ),
  },
  expectnoexception: {
    parameters: 'message',
    convert: (given) => performing('expect_no_exception', lead(given)),
  },
  fail: {
    parameters: FAIL_PARAMETERS.join(' '),
    convert: (given) => {
      const [first = make.string(''), ...rest] = FAIL_PARAMETERS.flatMap((name) => lead(given, name));
      return performing('fail_test', [rest.length > 0 ? make.call('concat', first, ...rest) : first]);
    },
  },
};
