-- How the end of a test differs from the error that it expects, or from its having none. NULL if it does not.
CREATE OR REPLACE FUNCTION plport.unmet_expectation(expected jsonb, error plport.error) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  actual jsonb;
BEGIN
  IF expected ? 'none' THEN
    RETURN concat_ws(E'\n', expected ->> 'lead', 'Expected no error, but got: ' || error.message);
  ELSIF error.state IS NULL THEN
    RETURN concat_ws(E'\n', expected ->> 'lead', format('Expected an error %s, but there was none', expected - '{lead,reader,regex}'::text[]));
  END IF;
  -- Each framework reads an error by its own numbers and words.
  EXECUTE format('SELECT %s($1)', expected ->> 'reader') INTO actual USING error;
  RETURN (
    SELECT concat_ws(E'\n', expected ->> 'lead', string_agg(
      format('Expected the %s %s, but got %s', key, value, actual -> CASE key WHEN 'pattern' THEN 'message' ELSE key END), E'\n'
    ), 'The error was: ' || error.message)
    FROM jsonb_each(expected - '{lead,reader,regex}'::text[])
    WHERE CASE key
      WHEN 'pattern' THEN actual ->> 'message' ~* (expected ->> 'regex')
      WHEN 'message' THEN lower(rtrim(actual ->> key)) = lower(rtrim(expected ->> key))
      ELSE value @> (actual -> key)
    END IS NOT TRUE
    HAVING count(*) > 0
  );
END;
$$;
