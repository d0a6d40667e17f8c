CREATE TABLE log (
  code numeric,
  tag varchar(2)
);

CREATE OR REPLACE FUNCTION last_code()
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN plport.sqlcode(plport.noted_error('sqlstate'));
END;
$$;

CREATE OR REPLACE FUNCTION failing()
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_returned numeric;
  v_error_context text;
BEGIN
  RAISE division_by_zero;
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_error_context = PG_EXCEPTION_CONTEXT;
    PERFORM plport.note_error(SQLSTATE, SQLERRM, v_error_context);
    v_returned := last_code();
    PERFORM plport.note_error(NULL, NULL, NULL);
    RETURN v_returned;
END;
$$;

-- Any statement of a handler may call a routine that asks about the error.
CREATE OR REPLACE PROCEDURE pg_temp.block_249c_show()
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('nested ', plport.sqlcode(plport.noted_error('sqlstate')));
END;
$$;

DO $$
DECLARE
  n numeric;
  v_error_context text;
BEGIN
  n := failing();
  RAISE NOTICE '%', concat(plport.number_text(n), ' then ', plport.number_text(last_code()));
  RAISE too_many_rows;
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_error_context = PG_EXCEPTION_CONTEXT;
    PERFORM plport.note_error(SQLSTATE, SQLERRM, v_error_context);
    IF last_code() = -1422 THEN
      PERFORM plport.note_error(SQLSTATE, SQLERRM, v_error_context);
      INSERT INTO log (code) VALUES (last_code());
      PERFORM plport.note_error(NULL, NULL, NULL);
    END IF;
    PERFORM plport.note_error(NULL, NULL, NULL);
    BEGIN
      PERFORM plport.note_error(SQLSTATE, SQLERRM, v_error_context);
      CALL pg_temp.block_249c_show();
      PERFORM plport.note_error(NULL, NULL, NULL);
    END;
END;
$$;

SELECT code FROM log;

-- A value that is too long for a column is no VALUE_ERROR.
DO $$
BEGIN
  INSERT INTO log (tag) VALUES ('abc');
EXCEPTION
  WHEN null_value_not_allowed THEN
    RAISE NOTICE 'variable';
  WHEN OTHERS THEN
    RAISE NOTICE '%', plport.sqlcode(plport.state_in_write(SQLSTATE))::text;
END;
$$;

CREATE OR REPLACE PROCEDURE forgetful(OUT n numeric, INOUT p_result numeric DEFAULT NULL)
LANGUAGE plpgsql
AS $$
BEGIN
  BEGIN
    n := 1;
  EXCEPTION
    WHEN OTHERS THEN
      p_result := 0;
      RETURN;
  END;
  RAISE SQLSTATE '2F005' USING MESSAGE = 'ORA-6503';
END;
$$;

DO $$
DECLARE
  codes numeric[] := ARRAY[-20001, -1, 20001]::numeric[];
  n numeric;
  v_forgetful_result numeric;
BEGIN
  FOR i IN 1 .. cardinality(codes) LOOP
    BEGIN
      RAISE EXCEPTION USING
        ERRCODE = plport.application_state(codes[i]::integer),
        MESSAGE = 'failed';
    EXCEPTION
      WHEN OTHERS THEN
        RAISE NOTICE '%', plport.sqlcode(SQLSTATE)::text;
    END;
  END LOOP;
  BEGIN
    RAISE EXCEPTION USING ERRCODE = 'UF208', MESSAGE = 'failed';
  EXCEPTION
    WHEN OTHERS THEN
      RAISE NOTICE '%', plport.sqlcode(SQLSTATE)::text;
  END;
  CALL forgetful(n, v_forgetful_result);
  n := v_forgetful_result;
EXCEPTION
  WHEN OTHERS THEN
    RAISE NOTICE '%', plport.sqlcode(SQLSTATE)::text;
END;
$$;
