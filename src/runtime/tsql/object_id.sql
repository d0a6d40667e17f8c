-- The number of the object with this T-SQL name and type, or NULL.
CREATE OR REPLACE FUNCTION plport.object_id(object_name text, object_type text DEFAULT NULL) RETURNS integer
LANGUAGE sql
RETURN (
  SELECT object_id
  FROM plport.sys_objects, string_to_array(lower(translate(object_name, '[]"', '')), '.') AS parts
  WHERE name::text = regexp_replace(regexp_replace(parts[cardinality(parts)], '^##', 'tmp_global_'), '^#', 'tmp_')
    AND namespace = CASE
      WHEN object_name LIKE '%#%' THEN pg_my_temp_schema()
      ELSE to_regnamespace(quote_ident(coalesce(nullif(nullif(parts[cardinality(parts) - 1], 'dbo'), ''), 'public')))::oid
    END
    AND (object_type IS NULL OR type::text = replace(upper(rtrim(object_type)), 'TF', 'IF') OR (type::text = 'P' AND object_type ILIKE 'TF'))
  LIMIT 1
);
