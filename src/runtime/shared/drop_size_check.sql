-- Drops the check that stands for the length of a text column or the range of an integer, and leaves the user's own.
CREATE OR REPLACE PROCEDURE plport.drop_size_check(relation text, column_name text)
LANGUAGE plpgsql AS $$
DECLARE
  check_name name;
BEGIN
  SELECT conname INTO check_name
  FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND conkey = ARRAY[attnum]
  WHERE conrelid = relation::regclass AND attname = column_name AND conname ~ '_check\d*$'
    AND (
      pg_get_expr(conbin, conrelid) = format('((%1$I >= 0) AND (%1$I <= 255))', attname)
      OR regexp_replace(pg_get_expr(conbin, conrelid), '\(\d+,0\)', '') = format('((%1$I)::numeric = (%1$I)::numeric)', attname)
      OR regexp_replace(pg_get_expr(conbin, conrelid), '\d+\)$', '') = format('(length((%I)::text) <= ', attname)
    )
  ORDER BY pg_constraint.oid;
  IF FOUND THEN
    EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', relation::regclass, check_name);
  END IF;
END;
$$;
