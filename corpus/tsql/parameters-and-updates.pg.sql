SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS citext;
CREATE SCHEMA IF NOT EXISTS plport;

-- Whether the trigger function that asks was fired, at any depth, by a run of its own.
CREATE OR REPLACE FUNCTION plport.is_reentered(function_name text) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
  stack text;
BEGIN
  GET DIAGNOSTICS stack = PG_CONTEXT;
  RETURN regexp_count(stack, '[ ."]' || regexp_replace(function_name, '\W', '\\\&', 'g') || '"?\(\)') > 1;
END;
$$;

-- A blank text is 0.
CREATE OR REPLACE FUNCTION plport.to_integer(value text) RETURNS bigint
LANGUAGE sql IMMUTABLE RETURN CASE WHEN btrim(value) IN ('', '+', '-') THEN 0 ELSE value::bigint END;

-- 'true' and 'false' are bits, and so is any number.
CREATE OR REPLACE FUNCTION plport.to_bit(value text) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN CASE lower(btrim(value)) WHEN 'true' THEN true WHEN 'false' THEN false ELSE plport.to_integer(value) <> 0 END;

-- A text that converts to the type, or NULL where TRY_CAST gives NULL.
CREATE OR REPLACE FUNCTION plport.try_cast(value text, type_name text) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
  IF type_name = 'boolean' THEN
    RETURN plport.to_bit(value);
  ELSIF btrim(value) = '' AND type_name IN ('smallint', 'integer', 'bigint', 'real', 'double precision') THEN
    RETURN '0';
  END IF;
  EXECUTE format('SELECT $1::%s', type_name) USING value;
  RETURN value;
EXCEPTION
  WHEN data_exception THEN
    RETURN NULL;
END;
$$;

RESET client_min_messages;

-- Parameters are cut and rounded, an UPDATE sets a variable, and a trigger does not fire itself.
CREATE OR REPLACE FUNCTION tagged(p_tag citext)
RETURNS TABLE (tag citext)
LANGUAGE sql STABLE
AS $$
  SELECT left(p_tag, 3)::citext AS tag;
$$;

CREATE TABLE counters (
  next_no integer NOT NULL,
  touched integer NOT NULL
);

CREATE TABLE requests (
  n integer
);

INSERT INTO counters VALUES (10, 0);

CREATE OR REPLACE FUNCTION touch_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  IF plport.is_reentered('touch_function') THEN
    RETURN NULL;
  END IF;
  UPDATE counters SET touched = touched + 1;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER touch
AFTER UPDATE ON counters
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION touch_function();

CREATE OR REPLACE FUNCTION requested_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  UPDATE counters SET next_no = next_no + 100;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER requested
AFTER INSERT ON requests
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION requested_function();

CREATE OR REPLACE PROCEDURE take(p_rate numeric)
LANGUAGE plpgsql
AS $$
DECLARE
  v_no integer;
  v_row record;
BEGIN
  p_rate := p_rate::numeric(4, 1);
  FOR v_row IN SELECT next_no + 1 AS value_1 FROM counters FOR UPDATE LOOP
    v_no := v_row.value_1;
  END LOOP;
  UPDATE counters SET next_no = next_no + 1;
  p_rate := trunc(p_rate / 3, 6)::numeric(4, 1);
  RAISE NOTICE '%', coalesce(concat(v_no, ' ', round(p_rate, 1)::text), '');
END;
$$;

CALL take(1);
INSERT INTO requests SELECT plport.try_cast(round(1.6000)::text, 'integer')::integer;

SELECT next_no, touched, tag, n
FROM counters, tagged('abcdef'), requests
WHERE rtrim('x ') ILIKE 'x';
