-- COLUMNS_UPDATED: a bit for each column of a table, from the lowest bit of the first byte on.
CREATE OR REPLACE FUNCTION plport.column_mask(columns text[], updated text[]) RETURNS bytea
LANGUAGE sql IMMUTABLE
RETURN (
  SELECT string_agg(set_byte('\x00', 0, bits), '' ORDER BY byte)
  FROM (
    SELECT (place - 1) / 8, bit_or((name = ANY (updated))::integer << (place::integer - 1) % 8)
    FROM unnest(columns) WITH ORDINALITY AS listed (name, place) GROUP BY 1
  ) AS bytes (byte, bits)
);
