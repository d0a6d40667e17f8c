-- The number of the object with this T-SQL name and type, or NULL. The name is in lower case, or as it is given.
CREATE OR REPLACE FUNCTION plport.object_id(object_name text, object_type text DEFAULT NULL) RETURNS integer
LANGUAGE sql
RETURN (
  SELECT object_id
  FROM plport.sys_objects,
    string_to_array(translate(object_name, '[]"', ''), '.') AS parts,
    regexp_replace(regexp_replace(parts[cardinality(parts)], '^##', 'tmp_global_'), '^#', 'tmp_') AS wanted,
    quote_ident(coalesce(nullif(nullif(lower(parts[cardinality(parts) - 1]), 'dbo'), ''), 'public')) AS wanted_schema
  WHERE name::text IN (lower(wanted), wanted)
    AND namespace = CASE
      WHEN object_name LIKE '%#%' THEN pg_my_temp_schema()
      ELSE coalesce(to_regnamespace(wanted_schema), to_regnamespace(quote_ident(nullif(parts[cardinality(parts) - 1], ''))))::oid
    END
    AND (object_type IS NULL OR type::text = replace(upper(rtrim(object_type)), 'TF', 'IF') OR (type::text = 'P' AND object_type ILIKE 'TF'))
  LIMIT 1
);
