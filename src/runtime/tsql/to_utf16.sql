-- The bytes of an nvarchar: UTF-16, least significant first.
CREATE OR REPLACE FUNCTION plport.to_utf16(value text) RETURNS bytea
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT decode(coalesce(string_agg(lpad(to_hex(unit % 256 * 256 + unit / 256), 4, '0'), '' ORDER BY place, half), ''), 'hex')
  FROM string_to_table(value, NULL) WITH ORDINALITY AS letters (letter, place),
    unnest(
      CASE
        WHEN ascii(letter) < 65536 THEN ARRAY[ascii(letter)]
        ELSE ARRAY[55232 + ascii(letter) / 1024, 56320 + ascii(letter) % 1024]
      END
    ) WITH ORDINALITY AS units (unit, half)
);
