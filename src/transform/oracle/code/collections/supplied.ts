/** The collection types of Oracle's own packages. */
import { INTEGER, TEXT, type SqlType } from '../../../../analyze/types.js';
import { COLUMN_DESCRIPTION, DATE } from '../../values/types.js';

/** By their elements, and whether they have an index type. */
const SUPPLIED: [names: string, element: SqlType, isAssociative?: true][] = [
  ['odcivarchar2list ku$_vcnt dbms_debug_vc2coll apex_t_varchar2 ora_mining_varchar2_nt', TEXT],
  ['odcinumberlist ku$_objnumset apex_t_number ora_mining_number_nt', { kind: 'decimal' }],
  ['odcidatelist', DATE],
  ['json_key_list', TEXT],
  [
    'dbms_sql.varchar2_table dbms_sql.varchar2a dbms_sql.varchar2s dbms_sql.clob_table dbms_utility.uncl_array dbms_utility.lname_array dbms_utility.name_array',
    TEXT,
    true,
  ],
  ['dbms_sql.number_table dbms_utility.number_array', { kind: 'decimal' }, true],
  ['dbms_sql.date_table', DATE, true],
  ['dbms_sql.desc_tab dbms_sql.desc_tab2 dbms_sql.desc_tab3', COLUMN_DESCRIPTION, true],
  ['xmlsequencetype', { kind: 'xml' }],
];

export function suppliedCollection(parts: string[]): SqlType | undefined {
  const name = parts.slice(parts[0] === 'sys' ? 1 : 0).join('.');
  const [, element, keyed] = SUPPLIED.find(([names]) => names.split(' ').includes(name)) ?? [];
  return (
    element && {
      kind: 'collection',
      form: keyed ? 'associative array' : 'nested table',
      element,
      key: keyed && INTEGER,
      keyed,
      name: { name },
    }
  );
}
