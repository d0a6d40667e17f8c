-- The name and the type of each column, with its size, and whether it takes NULL.
CREATE OR REPLACE FUNCTION plport.column_descriptions(relation regclass) RETURNS text[]
LANGUAGE sql STABLE
RETURN ARRAY(
  SELECT concat(attname, ' ', format_type(atttypid, atttypmod), (
    SELECT string_agg('(' || substring(pg_get_constraintdef(oid) FROM '<= (\d+)') || ')', '')
    FROM pg_constraint WHERE conrelid = relation AND conkey = ARRAY[attnum] AND plport.is_type_check(oid)
  ), CASE WHEN attnotnull THEN ' NOT NULL' END)
  FROM pg_attribute WHERE attrelid = relation AND attnum > 0 AND NOT attisdropped ORDER BY attnum
);
