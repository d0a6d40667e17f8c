/** The functions and packages that are not converted, and what to do about each. */
import type { BuiltinTable } from '../../shared/expressions/builtins.js';
import { advised } from '../../shared/expressions/common-builtins.js';

export const ADVISED_BUILTINS: BuiltinTable = {
  ...advised(
    'contains catsearch',
    'Only CONTAINS(...) > 0 is converted. Use text search: @@ to match, and ts_rank for a score.',
  ),
  ...advised(
    'dump vsize',
    'They show how Oracle stores a value. Use pg_column_size, or convert_to and encode.',
  ),
  ...advised('ora_hash', 'Use hashtextextended or md5. Hash values that are stored must be computed again.'),
  ...advised('nls_collation_id nls_collation_name', 'Sort or compare with COLLATE and an ICU collation.'),
  ...advised(
    'nls_charset_decl_len',
    'Text has one encoding in a database. Use convert_to and convert_from for bytes, or unaccent to drop accents.',
  ),

  ...advised('bfilename', 'Store the contents in a bytea column, or read the file in the application.'),
  ...advised(
    'scn_to_timestamp timestamp_to_scn ora_rowscn',
    'Use pg_xact_commit_timestamp(xmin), with track_commit_timestamp on.',
  ),
  ...advised(
    'ora_dst_affected ora_dst_convert ora_dst_error',
    'PostgreSQL needs no upgrade of stored values when zone rules change.',
  ),
  ...advised(
    'con_dbid_to_id con_guid_to_id con_name_to_id con_uid_to_id ora_invoking_user ora_invoking_userid',
    'Use current_database() or session_user.',
  ),
  ...advised('group_id', 'Remove repeated groupings with GROUP BY DISTINCT.'),
  ...advised('sys_typeid', 'A composite value has no subtype. Keep the kind in a column.'),
  ...advised('sys_op_zone_id cube_table', 'Use a BRIN index for a zone map, and GROUP BY CUBE for a cube.'),
  'pivot xml': { advice: 'Group the rows, and build each document with xmlagg and xmlelement.' },
  ...advised('match_recognize', 'Find the patterns with lag, lead and running sums.'),
  ...advised(
    `approx_count approx_sum approx_rank approx_count_distinct_agg approx_count_distinct_detail approx_percentile_agg
    approx_percentile_detail to_approx_count_distinct to_approx_percentile`,
    'Use the exact aggregate, or the hll or tdigest extension.',
  ),
  ...advised(
    'bitmap_bit_position bitmap_bucket_number bitmap_construct_agg bitmap_count bitmap_or_agg',
    'Use count(DISTINCT ...), or the roaringbitmap extension.',
  ),
  ...advised('corr_s corr_k', 'Apply corr to the ranks of the values.'),
  ...advised(
    `kurtosis_pop kurtosis_samp skewness_pop skewness_samp stats_binomial_test stats_crosstab stats_f_test stats_ks_test stats_mw_test
    stats_one_way_anova stats_t_test_indep stats_t_test_indepu stats_t_test_one stats_t_test_paired stats_wsr_test`,
    'Compute it from avg, stddev and count, or with MADlib or PL/R.',
  ),
  ...advised(
    `cluster_details cluster_distance cluster_id cluster_probability cluster_set feature_compare feature_details feature_id feature_set
    feature_value ora_dm_partition_name prediction prediction_bounds prediction_cost prediction_details prediction_probability prediction_set`,
    'Apply the model in the application, or with MADlib.',
  ),
  ...advised(
    'json_transform json_dataguide json_textcontains',
    'Use jsonb_set, the operators || and #-, and jsonb_to_tsvector.',
  ),
  ...advised('json_table', 'Name the columns in a COLUMNS clause.'),
  ...advised(
    'appendchildxml deletexml insertchildxml insertchildxmlafter insertchildxmlbefore insertxmlafter insertxmlbefore updatexml xmldiff xmlpatch',
    'PostgreSQL cannot change a part of a document. Take it apart with xmltable, and build it again with xmlelement.',
  ),
  ...advised(
    'xmltransform xmlisvalid',
    'Transform or validate the document in the application, or with the xml2 extension.',
  ),
  ...advised(
    'sys_xmlagg sys_xmlgen sys_dburigen xmlcolattval xmlpi xmlroot',
    "Use PostgreSQL's xmlelement, xmlagg, xmlpi and xmlroot.",
  ),
};

/** By the name of a package, or by its start where that ends in `_`. The first that fits counts. */
export const PACKAGE_ADVICE: [packages: string, advice: string][] = [
  [
    'dbms_sql',
    'Use EXECUTE ... USING, or OPEN ... FOR EXECUTE. For output binds, run a query and fetch its row.',
  ],
  [
    'dbms_job dbms_scheduler',
    'Schedule the work with pg_cron, or outside the database. The setting "extensions" converts plain jobs.',
  ],
  ['dbms_aq dbms_aqadm dbms_alert dbms_pipe', 'Use a queue table with SKIP LOCKED, and LISTEN and NOTIFY.'],
  ['dbms_lock', 'Use pg_advisory_lock and pg_advisory_unlock.'],
  ['dbms_crypto dbms_obfuscation_toolkit', 'Use digest, hmac and encrypt of pgcrypto.'],
  ['dbms_metadata', 'Use pg_get_viewdef, pg_get_functiondef and their like, or pg_dump.'],
  ['dbms_stats', 'Use ANALYZE, and read pg_stats.'],
  ['dbms_mview dbms_refresh', 'Use REFRESH MATERIALIZED VIEW.'],
  ['dbms_rls dbms_redact', 'Use row-level security (CREATE POLICY), or a view.'],
  ['dbms_session dbms_application_info', 'Use set_config and current_setting, or DISCARD.'],
  ['dbms_transaction', 'Use pg_current_xact_id(), or the plain transaction commands.'],
  [
    'dbms_output',
    'Lines go to the client as notices, and cannot be read back. Keep them in a table if code needs them.',
  ],
  [
    'dbms_lob',
    'A LOB is text or bytea: use substr, overlay, convert_to and convert_from. Read files in the application.',
  ],
  ['dbms_utility', 'Use EXECUTE for DDL, string_to_array for lists, and parse_ident for names.'],
  [
    'dbms_xmldom dbms_xmlparser dbms_xmlgen dbms_xslprocessor',
    'Use xmltable and xpath to read, and xmlelement or query_to_xml to write.',
  ],
  [
    'utl_file',
    'Use COPY, or write the file in the application. The setting "extensions" converts text files to orafce.',
  ],
  [
    'utl_http utl_tcp utl_smtp utl_mail utl_url',
    'Put the request in a table, and have the application send it.',
  ],
  ['utl_inaddr', 'Use inet_client_addr() and inet_server_addr().'],
  ['utl_match', 'Use levenshtein of fuzzystrmatch, or similarity of pg_trgm.'],
  ['utl_raw utl_encode utl_i18n', 'Use encode, decode, convert_to, convert_from, get_byte and set_byte.'],
  ['utl_call_stack', 'Use GET DIAGNOSTICS with PG_CONTEXT.'],

  ['anydata anytype anydataset', 'Use jsonb, or text.'],
  ['bfile', 'Store the contents in a bytea column, or keep only the path.'],
  ['ctx_', 'Use text search. Its GIN indexes keep themselves up to date.'],
  ['sdo_ mdsys', 'Use PostGIS.'],
  ['apex_ owa_ htp htf', 'Build pages and call web services in the application.'],
  ['dbms_ utl_', 'PostgreSQL has no such package. Do this in the application, or with an extension.'],
];

export function packageAdvice(name: string): string | undefined {
  const fits = (each: string): boolean => (each.endsWith('_') ? name.startsWith(each) : name === each);
  return PACKAGE_ADVICE.find(([packages]) => packages.split(' ').some(fits))?.[1];
}

export function suppliedTypeAdvice(parts: string[]): string | undefined {
  return packageAdvice(parts[parts[0] === 'sys' ? 1 : 0] ?? '');
}
