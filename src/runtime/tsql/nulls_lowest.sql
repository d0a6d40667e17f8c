-- A statement in which each key of an ORDER BY sorts NULL below every value, as in SQL Server.
CREATE OR REPLACE FUNCTION plport.nulls_lowest(statement text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  token text;
  word text;
  previous text;
  -- For each open parenthesis, whether an ORDER BY has begun in it.
  sorting boolean[] := '{false}';
  written text := '';
BEGIN
  FOR token IN
    SELECT (regexp_matches(statement || E'\n;', '(''[^'']*''|"[^"]*"|--[^\n]*|order\s+by\M|nulls\s+(?:first|last)\M|\w+|\s+|.)', 'gi'))[1]
  LOOP
    word := lower(regexp_replace(token, '\s+', ' ', 'g'));
    IF sorting[1] AND word IN (',', ')', ';', 'limit', 'offset', 'fetch', 'for', 'rows', 'range') THEN
      IF previous NOT LIKE 'nulls %' THEN
        written := written || CASE previous WHEN 'desc' THEN ' NULLS LAST ' ELSE ' NULLS FIRST ' END;
      END IF;
      sorting[1] := word = ',';
    END IF;
    sorting := CASE word WHEN '(' THEN false || sorting WHEN ')' THEN sorting[2:] WHEN 'order by' THEN true || sorting[2:] ELSE sorting END;
    previous := CASE WHEN word = ' ' OR word LIKE '--%' THEN previous ELSE word END;
    written := written || token;
  END LOOP;
  RETURN left(written, -1);
END;
$$;
