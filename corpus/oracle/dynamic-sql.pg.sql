SET client_min_messages = warning;
CREATE SCHEMA IF NOT EXISTS plport;

-- A number as Oracle writes it: no trailing zeros, and no zero before the point.
CREATE OR REPLACE FUNCTION plport.number_text(value numeric) RETURNS text
LANGUAGE sql IMMUTABLE RETURN regexp_replace(trim_scale(value)::text, '^(-?)0\.', '\1.');

RESET client_min_messages;

CREATE TABLE lamps (
  watts integer
);

INSERT INTO lamps VALUES (40);
INSERT INTO lamps VALUES (NULL);

DO $$
DECLARE
  source_table varchar(30) := 'LAMPS';
  total numeric;
BEGIN
  EXECUTE 'SELECT sum(coalesce(watts, $1)) FROM lamps' INTO STRICT total USING 5;
  RAISE NOTICE '%', concat(plport.number_text(total));
END;
$$;
