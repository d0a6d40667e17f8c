/** The functions that ask the catalogue. */
import { BIGINT, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains } from '../../../syntax/walk.js';
import { fail } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { advised, argumentsAs, direct, niladic } from '../../shared/expressions/common-builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { columnName, namesAreChanged, relationName } from '../../shared/names.js';
import { frames } from '../code/frame.js';
import { objectNamed } from '../quoted.js';
import { warnOfChangedNames } from '../schema/catalog-views.js';
import { identityNamed } from '../schema/identity.js';

const NAME: SqlType = { kind: 'string', fixed: false, length: 128, national: true };

function byName(lookUp: string): Builtin {
  const convert = (call: BuiltinCall): Value =>
    typed(
      make.cast(
        make.cast(make.call(lookUp, make.helper('object_name_text', ...argumentsAs(call, [TEXT]))), 'oid'),
        'integer',
      ),
      INTEGER,
    );
  return { arity: [1, 1], becomes: `\`${lookUp}\``, convert };
}

/** A helper that is given an object's name, and for `least` 2 a column's. A literal follows the user's names. */
function byObjectName(helper: string, least: number): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const values = argumentsAs(call, [TEXT]);
    const [text, second] = values.map((expression) => constantText({ expression }));
    const name =
      namesAreChanged(call.context.project) && text !== undefined ? objectNamed(text, call.node) : undefined;
    if (!name) warnOfChangedNames(call.node, call.context);
    else if (name.name.name.startsWith('#'))
      values[0] = make.string(`#${relationName({ name: name.name.name }).name.slice('tmp_'.length)}`);
    else
      values[0] = { kind: 'relationLiteral', name: relationName(call.context.project.catalog.spelled(name)) };
    if (name && second && least > 1) values[1] = make.string(columnName(second.toLowerCase()));
    const found = make.helper(helper, ...values);
    // As a subquery, it is looked up once and not for each row.
    const isOnce =
      Boolean(call.context.scope?.tables.length) &&
      !call.context.isStored &&
      !contains(values, ({ kind }) => kind === 'column');
    return typed(isOnce ? make.subquery(make.select([found])) : found, INTEGER);
  };
  return { arity: [least, 2], becomes: `\`plport.${helper}\``, convert };
}

/** A function of a table's identity column, which must be named by a literal. */
function ofIdentity(
  becomes: string,
  value: (sequence: pg.Expression, seed: pg.Expression, step: pg.Expression) => pg.Expression,
): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const identity = identityNamed(constantText(call.argument(0)), call.node, call.context);
    return typed(
      value(identity.sequence, make.number(identity.start ?? 1), make.number(identity.increment ?? 1)),
      BIGINT,
    );
  };
  return { arity: [1, 1], becomes, convert };
}

export const METADATA_BUILTINS: BuiltinTable = {
  object_id: byObjectName('object_id', 1),
  object_name: direct('plport.object_name', [INTEGER], NAME),
  object_schema_name: direct('plport.object_schema_name', [INTEGER], NAME),
  objectproperty: direct('plport.objectproperty', [INTEGER, TEXT], INTEGER),
  objectpropertyex: direct('plport.objectproperty', [INTEGER, TEXT], INTEGER),
  columnproperty: direct('plport.columnproperty', [INTEGER, TEXT, TEXT], INTEGER),
  indexproperty: direct('plport.indexproperty', [INTEGER, TEXT, TEXT], INTEGER),
  col_length: byObjectName('col_length', 2),
  col_name: direct('plport.col_name', [INTEGER, INTEGER], NAME),
  db_id: direct('plport.db_id', [TEXT], INTEGER, 1),
  db_name: direct('plport.db_name', [INTEGER], NAME, 1),
  schema_id: direct('plport.schema_id', [TEXT], INTEGER, 1),
  schema_name: direct('plport.schema_name', [INTEGER], NAME, 1),
  type_id: byName('to_regtype'),
  type_name: direct('plport.type_name', [INTEGER], NAME),
  parsename: direct('plport.parsename', [TEXT, INTEGER], NAME),
  ident_current: ofIdentity('`pg_sequence_last_value`', (sequence, seed) =>
    make.call('coalesce', make.call('pg_sequence_last_value', sequence), seed),
  ),
  ident_seed: ofIdentity('a constant', (_, seed) => seed),
  ident_incr: ofIdentity('a constant', (_, __, step) => step),
  '@@procid': niladic('`plport.object_id` of the routine', ({ context }) => {
    const routine = frames.get(context)?.routine;
    return typed(
      routine ? make.helper('object_id', make.string(routine)) : make.cast(make.NULL, 'integer'),
      INTEGER,
    );
  }),
  ...advised('object_definition', 'Use pg_get_functiondef or pg_get_viewdef.'),
  index_col: direct('plport.index_col', [TEXT, INTEGER, INTEGER], NAME),
  indexkey_property: direct('plport.indexkey_property', [INTEGER, INTEGER, INTEGER, TEXT], INTEGER),
  ...advised('typeproperty stats_date file_name filegroup_name fileproperty', 'Query pg_catalog.'),
  // Every script that Management Studio generates for a database asks this.
  fulltextserviceproperty: {
    arity: [1, 1],
    becomes: '0 for `IsFulltextInstalled`; no other property is converted',
    convert: (call) =>
      constantText(call.argument(0))?.toLowerCase() === 'isfulltextinstalled'
        ? typed(make.number(0), INTEGER, true)
        : fail(unsupportedBuiltin, call.node, 'this FULLTEXTSERVICEPROPERTY', 'Query pg_catalog.'),
  },
};
