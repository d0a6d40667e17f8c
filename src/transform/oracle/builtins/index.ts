/** Oracle's functions by name. */
import type * as source from '../../../syntax/index.js';
import { builtinName } from '../../../syntax/names.js';
import type { Builtin, BuiltinTable } from '../../shared/expressions/builtins.js';
import { ADVISED_BUILTINS, packageAdvice } from './advice.js';
import { AGGREGATE_BUILTINS } from './aggregates.js';
import { ANALYTIC_BUILTINS } from './analytics.js';
import { ANYDATA_BUILTINS } from './anydata.js';
import { APEX_BUILTINS } from './apex.js';
import { CHARACTER_SET_BUILTINS } from './character-sets.js';
import { CHOICE_BUILTINS } from './choices.js';
import { COMMON_BUILTINS } from './common.js';
import { CONVERSION_BUILTINS } from './conversions.js';
import { CRYPTO_BUILTINS } from './crypto.js';
import { DATE_BUILTINS } from './dates.js';
import { DBMS_SQL_BUILTINS } from './dbms-sql.js';
import { FILE_BUILTINS } from './files.js';
import { JSON_ELEMENT_BUILTINS } from './json-elements.js';
import { JSON_PATH_BUILTINS } from './json-paths.js';
import { JSON_BUILTINS } from './json.js';
import { LOB_BUILTINS } from './lobs.js';
import { NUMBER_BUILTINS } from './numbers.js';
import { OBJECT_BUILTINS } from './objects.js';
import { PATTERN_BUILTINS } from './patterns.js';
import { SESSION_BUILTINS } from './session.js';
import { SPATIAL_BUILTINS } from './spatial.js';
import { STRING_BUILTINS } from './strings.js';
import { UTILITY_BUILTINS } from './utilities.js';
import { HTF_BUILTINS } from './web.js';
import { XML_BUILTINS } from './xml.js';

export const builtins: BuiltinTable = {
  ...COMMON_BUILTINS,
  ...ADVISED_BUILTINS,
  ...AGGREGATE_BUILTINS,
  ...ANALYTIC_BUILTINS,
  ...APEX_BUILTINS,
  ...ANYDATA_BUILTINS,
  ...CHARACTER_SET_BUILTINS,
  ...CRYPTO_BUILTINS,
  ...DBMS_SQL_BUILTINS,
  ...FILE_BUILTINS,
  ...HTF_BUILTINS,
  ...CHOICE_BUILTINS,
  ...CONVERSION_BUILTINS,
  ...JSON_ELEMENT_BUILTINS,
  ...DATE_BUILTINS,
  ...JSON_BUILTINS,
  ...JSON_PATH_BUILTINS,
  ...LOB_BUILTINS,
  ...NUMBER_BUILTINS,
  ...OBJECT_BUILTINS,
  ...PATTERN_BUILTINS,
  ...SESSION_BUILTINS,
  ...SPATIAL_BUILTINS,
  ...STRING_BUILTINS,
  ...UTILITY_BUILTINS,
  ...XML_BUILTINS,
};

export function builtinOf(parts: source.Identifier[]): Builtin | undefined {
  const name = builtinName(parts);
  if (Object.hasOwn(builtins, name)) return builtins[name];
  const advice = name.includes('.') && packageAdvice(name.slice(0, name.indexOf('.')));
  return advice ? { advice } : undefined;
}
