-- The parameters of routines, without those that conversion adds.
CREATE OR REPLACE VIEW plport.sys_parameters AS
SELECT oid::integer AS object_id, regexp_replace(name, '^(p_)?', '@')::citext AS name, place::integer AS parameter_id,
  type::integer AS user_type_id, type::integer AS system_type_id, coalesce(mode = 'b', false) AS is_output
FROM pg_proc, unnest(proargnames, coalesce(proallargtypes, proargtypes::oid[]), proargmodes) WITH ORDINALITY AS listed (name, type, mode, place)
WHERE mode IS DISTINCT FROM 't' AND name NOT IN ('p_return_code', 'p_results')
  AND pronamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema', 'plport');
