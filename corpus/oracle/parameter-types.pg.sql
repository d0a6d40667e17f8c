-- line 12: note PL2020
-- line 18: note PL2020
CREATE TABLE country (
  code char(3),
  visits numeric
);

INSERT INTO country VALUES ('NL', 0);

-- A CHAR parameter keeps its blanks, and compares as if it had none.
CREATE OR REPLACE FUNCTION visit(wanted text)
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_row_count integer;
BEGIN
  UPDATE country SET visits = visits + 1 WHERE code = wanted::bpchar;
  GET DIAGNOSTICS v_row_count = ROW_COUNT;
  PERFORM set_config('plport.row_count', v_row_count::text, FALSE);
  RETURN CASE WHEN wanted::bpchar = 'NL' THEN length(wanted) END;
END;
$$;

CREATE SCHEMA IF NOT EXISTS kind;

CREATE OR REPLACE FUNCTION kind.of_text(v text)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'clob';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_text_2(v text)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'varchar2';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_value(v integer)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'pls_integer';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_value(v numeric)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'number';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_value(v real)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'float';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_value(v double precision)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'double';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_value(v interval)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'days';
END;
$$;

CREATE OR REPLACE FUNCTION kind.of_value_2(v interval)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'months';
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_017d_stamp(OUT given timestamp)
LANGUAGE plpgsql
AS $$
BEGIN
  given := TIMESTAMP '2020-01-02 10:00:00.9';
END;
$$;

DO $$
DECLARE
  padded char(3) := 'NL';
  page varchar := 'a';
  small integer := 1;
  counter integer := 1;
  measure double precision := 1;
  moment timestamp(0);
  n numeric;
  v_row_count integer;
  v_given_argument timestamp;
BEGIN
  DELETE FROM country WHERE visits < 0;
  GET DIAGNOSTICS v_row_count = ROW_COUNT;
  PERFORM set_config('plport.row_count', v_row_count::text, FALSE);
  n := visit(rpad(padded, 3));
  RAISE NOTICE '%',
    concat(
      plport.number_text(n),
      ' characters, ',
      nullif(current_setting('plport.row_count', TRUE), '')::integer,
      ' row'
    );
  RAISE NOTICE '%', concat(kind.of_text(page), ' ', kind.of_text_2('a'));
  RAISE NOTICE '%', concat(kind.of_value(small::numeric), ' ', kind.of_value(counter));
  RAISE NOTICE '%', concat(kind.of_value(measure), ' ', kind.of_value_2(INTERVAL '1 year'));
  CALL pg_temp.block_017d_stamp(v_given_argument);
  moment := date_trunc('second', v_given_argument);
  RAISE NOTICE '%', concat(to_char(moment, 'HH24:MI:SS'));
END;
$$;
