/** Names in `pg_catalog` that an application might also give to a routine or a type of its own. */

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const BUILTIN_FUNCTIONS = words(`
  abbrev abs acos acosd acosh age anytextcat area array_agg array_append array_cat array_dims array_eq
  array_fill array_ge array_gt array_le array_length array_lower array_lt array_ndims array_ne
  array_position array_positions array_prepend array_remove array_replace array_to_json array_to_string
  array_to_tsvector array_upper arraycontained arraycontains arrayoverlap asin asind asinh atan atan2
  atan2d atand atanh avg bit_and bit_count bit_length bit_or bit_xor bitand bitcat biteq bitge bitgt bitle
  bitlt bitne bitnot bitor bitshiftleft bitshiftright bitxor bool_and bool_or booleq boolge boolgt boolle
  boollt boolne bound_box box_above box_above_eq box_add box_below box_below_eq box_center box_contain
  box_contain_pt box_contained box_distance box_div box_eq box_ge box_gt box_intersect box_le box_left
  box_lt box_mul box_overabove box_overbelow box_overlap box_overleft box_overright box_right box_same
  box_sub bpchar_pattern_ge bpchar_pattern_gt bpchar_pattern_le bpchar_pattern_lt bpchareq bpcharge
  bpchargt bpchariclike bpcharicnlike bpcharicregexeq bpcharicregexne bpcharle bpcharlike bpcharlt
  bpcharne bpcharnlike bpcharregexeq bpcharregexne broadcast btequalimage btrim btvarstrequalimage
  byteacat byteaeq byteage byteagt byteale bytealike bytealt byteane byteanlike cardinality cash_div_cash
  cash_div_flt4 cash_div_flt8 cash_div_int2 cash_div_int4 cash_div_int8 cash_eq cash_ge cash_gt cash_le
  cash_lt cash_mi cash_mul_flt4 cash_mul_flt8 cash_mul_int2 cash_mul_int4 cash_mul_int8 cash_ne cash_pl
  cash_words cbrt ceil ceiling center char_length character_length chareq charge chargt charle charlt
  charne cideq circle_above circle_add_pt circle_below circle_center circle_contain circle_contain_pt
  circle_contained circle_distance circle_div_pt circle_eq circle_ge circle_gt circle_le circle_left
  circle_lt circle_mul_pt circle_ne circle_overabove circle_overbelow circle_overlap circle_overleft
  circle_overright circle_right circle_same circle_sub_pt clock_timestamp close_ls close_lseg close_pb
  close_pl close_ps close_sb coalesce col_description concat concat_ws convert corr cos cosd cosh cot cotd
  count covar_pop covar_samp cume_dist current_database current_query current_schema current_schemas
  current_setting current_user currtid2 currval date_bin date_eq date_eq_timestamp date_eq_timestamptz
  date_ge date_ge_timestamp date_ge_timestamptz date_gt date_gt_timestamp date_gt_timestamptz date_le
  date_le_timestamp date_le_timestamptz date_lt date_lt_timestamp date_lt_timestamptz date_mi
  date_mi_interval date_mii date_ne date_ne_timestamp date_ne_timestamptz date_part date_pl_interval
  date_pli date_trunc daterange_subdiff datetime_pl datetimetz_pl dcbrt degrees dense_rank dexp diagonal
  diameter dist_bp dist_bs dist_cpoint dist_cpoly dist_lp dist_ls dist_pathp dist_pb dist_pc dist_pl
  dist_polyc dist_polyp dist_ppath dist_ppoly dist_ps dist_sb dist_sl dist_sp div dlog1 dlog10 dpow dround
  dsqrt dtrunc enum_eq enum_first enum_ge enum_gt enum_last enum_le enum_lt enum_ne every exp extract
  factorial family first_value float48div float48eq float48ge float48gt float48le float48lt float48mi
  float48mul float48ne float48pl float4abs float4div float4eq float4ge float4gt float4le float4lt float4mi
  float4mul float4ne float4pl float4um float4up float84div float84eq float84ge float84gt float84le
  float84lt float84mi float84mul float84ne float84pl float8abs float8div float8eq float8ge float8gt
  float8le float8lt float8mi float8mul float8ne float8pl float8um float8up floor format format_type gcd
  gen_random_uuid generate_series get_bit get_byte get_current_ts_config getdatabaseencoding greatest
  grouping height host hostmask inetand inetmi inetmi_int8 inetnot inetor inetpl initcap int24div int24eq
  int24ge int24gt int24le int24lt int24mi int24mul int24ne int24pl int28div int28eq int28ge int28gt
  int28le int28lt int28mi int28mul int28ne int28pl int2abs int2and int2div int2eq int2ge int2gt int2le
  int2lt int2mi int2mod int2mul int2ne int2not int2or int2pl int2shl int2shr int2um int2up int2xor
  int42div int42eq int42ge int42gt int42le int42lt int42mi int42mul int42ne int42pl int48div int48eq
  int48ge int48gt int48le int48lt int48mi int48mul int48ne int48pl int4abs int4and int4div int4eq int4ge
  int4gt int4inc int4le int4lt int4mi int4mod int4mul int4ne int4not int4or int4pl int4shl int4shr int4um
  int4up int4xor int82div int82eq int82ge int82gt int82le int82lt int82mi int82mul int82ne int82pl
  int84div int84eq int84ge int84gt int84le int84lt int84mi int84mul int84ne int84pl int8abs int8and
  int8dec int8div int8eq int8ge int8gt int8inc int8le int8lt int8mi int8mod int8mul int8ne int8not int8or
  int8pl int8shl int8shr int8um int8up int8xor integer_pl_date inter_lb inter_sb inter_sl interval_div
  interval_eq interval_ge interval_gt interval_le interval_lt interval_mi interval_mul interval_ne
  interval_pl interval_pl_date interval_pl_time interval_pl_timestamp interval_pl_timestamptz
  interval_pl_timetz interval_um is_normalized isclosed isempty isfinite ishorizontal isopen isparallel
  isperp isvertical json_agg json_array_element json_array_element_text json_array_elements
  json_array_elements_text json_array_length json_build_array json_build_object json_each json_each_text
  json_extract_path json_extract_path_text json_object json_object_agg json_object_field
  json_object_field_text json_object_keys json_populate_record json_populate_recordset json_strip_nulls
  json_to_record json_to_recordset json_to_tsvector json_typeof justify_days justify_hours
  justify_interval lag last_value lastval lcm lead least left length like line line_distance line_eq
  line_horizontal line_interpt line_intersect line_parallel line_perp line_vertical ln log log10 loread
  lower lower_inc lower_inf lowrite lpad lseg lseg_center lseg_distance lseg_eq lseg_ge lseg_gt
  lseg_horizontal lseg_interpt lseg_intersect lseg_le lseg_length lseg_lt lseg_ne lseg_parallel lseg_perp
  lseg_vertical ltrim macaddr_and macaddr_eq macaddr_ge macaddr_gt macaddr_le macaddr_lt macaddr_ne
  macaddr_not macaddr_or make_date make_interval make_time make_timestamp make_timestamptz makeaclitem
  masklen max md5 min min_scale mod mode mul_d_interval mxid_age nameconcatoid nameeq nameeqtext namege
  namegetext namegt namegttext nameiclike nameicnlike nameicregexeq nameicregexne namele nameletext
  namelike namelt namelttext namene namenetext namenlike nameregexeq nameregexne netmask network
  network_eq network_ge network_gt network_le network_lt network_ne network_overlap network_sub
  network_subeq network_sup network_supeq nextval normalize notlike now npoints nth_value ntile nullif
  num_nonnulls num_nulls numeric_abs numeric_add numeric_div numeric_div_trunc numeric_eq numeric_exp
  numeric_ge numeric_gt numeric_inc numeric_le numeric_ln numeric_log numeric_lt numeric_mod numeric_mul
  numeric_ne numeric_pl_pg_lsn numeric_power numeric_sqrt numeric_sub numeric_uminus numeric_uplus numnode
  numrange_subdiff obj_description octet_length oideq oidge oidgt oidle oidlt oidne oidvectoreq
  oidvectorge oidvectorgt oidvectorle oidvectorlt oidvectorne oidvectortypes on_pb on_pl on_ppath on_ps
  on_sb on_sl overlaps overlay parse_ident path_add path_add_pt path_contain_pt path_distance path_div_pt
  path_inter path_length path_mul_pt path_n_eq path_n_ge path_n_gt path_n_le path_n_lt path_npoints
  path_sub_pt pclose percent_rank percentile_cont percentile_disc phraseto_tsquery pi plainto_tsquery
  point point_above point_add point_below point_distance point_div point_eq point_horiz point_left
  point_mul point_ne point_right point_sub point_vert poly_above poly_below poly_center poly_contain
  poly_contain_pt poly_contained poly_distance poly_left poly_npoints poly_overabove poly_overbelow
  poly_overlap poly_overleft poly_overright poly_right poly_same popen position pow power
  pt_contained_circle pt_contained_poly querytree quote_ident quote_literal quote_nullable radians radius
  random rank record_eq record_ge record_gt record_image_eq record_image_ge record_image_gt
  record_image_le record_image_lt record_image_ne record_le record_lt record_ne regexp_count regexp_instr
  regexp_like regexp_match regexp_matches regexp_replace regexp_split_to_array regexp_split_to_table
  regexp_substr regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy
  regr_syy repeat replace reverse right round row_number row_security_active row_to_json rpad rtrim scale
  session_user set_bit set_byte set_config set_masklen setseed setval setweight sha256 shobj_description
  sign sin sind sinh slope split_part sqrt starts_with statement_timestamp stddev stddev_pop stddev_samp
  string_agg string_to_array string_to_table strip strpos substr substring sum
  suppress_redundant_updates_trigger tan tand tanh text text_ge text_gt text_le text_lt text_pattern_ge
  text_pattern_gt text_pattern_le text_pattern_lt textanycat textcat texteq texteqname textgename
  textgtname texticlike texticnlike texticregexeq texticregexne textlen textlename textlike textltname
  textne textnename textnlike textregexeq textregexne tideq tidge tidgt tidle tidlt tidne time_eq time_ge
  time_gt time_le time_lt time_mi_interval time_mi_time time_ne time_pl_interval timedate_pl timeofday
  timestamp_eq timestamp_eq_date timestamp_eq_timestamptz timestamp_ge timestamp_ge_date
  timestamp_ge_timestamptz timestamp_gt timestamp_gt_date timestamp_gt_timestamptz timestamp_le
  timestamp_le_date timestamp_le_timestamptz timestamp_lt timestamp_lt_date timestamp_lt_timestamptz
  timestamp_mi timestamp_mi_interval timestamp_ne timestamp_ne_date timestamp_ne_timestamptz
  timestamp_pl_interval timestamptz_eq timestamptz_eq_date timestamptz_eq_timestamp timestamptz_ge
  timestamptz_ge_date timestamptz_ge_timestamp timestamptz_gt timestamptz_gt_date timestamptz_gt_timestamp
  timestamptz_le timestamptz_le_date timestamptz_le_timestamp timestamptz_lt timestamptz_lt_date
  timestamptz_lt_timestamp timestamptz_mi timestamptz_mi_interval timestamptz_ne timestamptz_ne_date
  timestamptz_ne_timestamp timestamptz_pl_interval timetz_eq timetz_ge timetz_gt timetz_le timetz_lt
  timetz_mi_interval timetz_ne timetz_pl_interval timetzdate_pl to_ascii to_char to_date to_hex to_json
  to_jsonb to_number to_regclass to_regcollation to_regnamespace to_regoper to_regoperator to_regproc
  to_regprocedure to_regrole to_regtype to_timestamp to_tsquery to_tsvector transaction_timestamp
  translate treat trim trim_array trim_scale trunc tsq_mcontained tsq_mcontains tsquery_and tsquery_eq
  tsquery_ge tsquery_gt tsquery_le tsquery_lt tsquery_ne tsquery_not tsquery_or tsquery_phrase
  tsrange_subdiff tstzrange_subdiff unique_key_recheck unistr unnest upper upper_inc upper_inf uuid_eq
  uuid_ge uuid_gt uuid_le uuid_lt uuid_ne var_pop var_samp varbiteq varbitge varbitgt varbitle varbitlt
  varbitne variance version websearch_to_tsquery width width_bucket xid8eq xid8ge xid8gt xid8le xid8lt
  xid8ne xideq xideqint4 xidneq xidneqint4 xml xml_is_well_formed xml_is_well_formed_content
  xml_is_well_formed_document xmlagg xmlcomment xmlexists xmlvalidate xpath xpath_exists
`);

export const BUILTIN_TYPES = words(`
  aclitem bit bool box bpchar bytea char cid cidr circle cstring date event_trigger float4 float8 inet
  int2 int2vector int4 int8 internal interval json jsonb jsonpath line lseg macaddr macaddr8 money name
  numeric oid oidvector path point polygon record refcursor text tid time timestamp timestamptz timetz
  trigger tsquery tsvector unknown uuid varbit varchar void xid xid8 xml
`);
