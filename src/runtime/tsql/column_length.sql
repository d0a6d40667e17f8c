-- The declared length of a text column, which for citext is read from its check; -1 if it has none.
CREATE OR REPLACE FUNCTION plport.column_length(table_id regclass, place integer) RETURNS integer
LANGUAGE sql STABLE
RETURN (
  SELECT coalesce(
    information_schema._pg_char_max_length(atttypid, atttypmod),
    (SELECT min(substring(pg_get_constraintdef(oid) FROM '^CHECK \(\(length\(.* <= (\d+)\)\)$')::integer) FROM pg_constraint
      WHERE conrelid = attrelid AND conkey = ARRAY[attnum]),
    CASE WHEN typname IN ('citext', 'text', 'bytea') THEN -1 END
  )
  FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid WHERE attrelid = table_id AND attnum = place
);
