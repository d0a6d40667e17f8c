-- line 7: note PL2110
-- line 45: warning PL3604
CREATE TABLE parent (
  id integer PRIMARY KEY,
  code citext CHECK (length(code) <= 3),
  small smallint CHECK (small BETWEEN 0 AND 255) CHECK (small <> 13)
);

CREATE UNIQUE INDEX one_code ON parent (code) NULLS NOT DISTINCT;

CREATE TABLE child (
  parent integer NOT NULL REFERENCES parent
);

INSERT INTO parent VALUES (1, 'a', 1);

CREATE OR REPLACE PROCEDURE provoke(p_fault integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      IF p_fault = 1 THEN
        INSERT INTO parent VALUES (1, 'b', 1);
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
        EXIT try;
    END;
    BEGIN
      IF p_fault = 2 THEN
        INSERT INTO parent VALUES (2, 'A', 1);
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
        EXIT try;
    END;
    BEGIN
      IF p_fault = 3 THEN
        INSERT INTO child VALUES (9);
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
        EXIT try;
    END;
    BEGIN
      IF p_fault = 4 THEN
        INSERT INTO child VALUES (NULL);
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
        EXIT try;
    END;
    BEGIN
      IF p_fault = 5 THEN
        INSERT INTO parent VALUES (3, 'c', 13);
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
        EXIT try;
    END;
    BEGIN
      IF p_fault = 6 THEN
        INSERT INTO parent VALUES (3, 'c', p_fault * 50);
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
        EXIT try;
    END;
    BEGIN
      IF p_fault = 7 THEN
        p_fault := 1 / (p_fault - 7);
      END IF;
      IF p_fault = 8 THEN
        p_fault := plport.to_integer('x' || p_fault);
      END IF;
      IF p_fault = 9 THEN
        p_fault := (
          SELECT 1
          UNION ALL
          SELECT 2
        );
      END IF;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.detail = PG_EXCEPTION_DETAIL;
    END;
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%',
      concat(
        plport.error_field('number', v_caught.state, v_caught.detail, v_caught.message),
        ' ',
        plport.error_field('severity', v_caught.state, v_caught.detail)
      );
  END IF;
END;
$$;

DO $$
DECLARE
  v_fault integer := 1;
BEGIN
  WHILE v_fault <= 9 LOOP
    CALL provoke(v_fault);
    v_fault := v_fault + 1;
  END LOOP;
END;
$$;

CREATE OR REPLACE PROCEDURE report()
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%',
    concat(
      plport.error_field(
        'number',
        plport.error_passed_on('sqlstate'),
        plport.error_passed_on('detail'),
        plport.error_passed_on('message')
      ),
      ' ',
      plport.error_field(
        'severity',
        plport.error_passed_on('sqlstate'),
        plport.error_passed_on('detail')
      ),
      ' ',
      plport.error_field(
        'state',
        plport.error_passed_on('sqlstate'),
        plport.error_passed_on('detail')
      ),
      ' ',
      plport.error_text(plport.error_passed_on('sqlstate'), plport.error_passed_on('message'))
    );
END;
$$;

CREATE OR REPLACE PROCEDURE refuse()
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE EXCEPTION USING
    MESSAGE = plport.format_message('%u %o %-3s|%03d', '-1', '8', 'a', '5'),
    DETAIL = 'Msg 50000, Level 15, State 7';
END;
$$;

-- A procedure that a handler calls sees the handler's error, and an inner handler has its own.
DO $$
DECLARE
  v_outer_error text[];
  v_inner_caught plport.error;
  v_caught plport.error;
BEGIN
  CALL refuse();
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS
      v_caught.detail = PG_EXCEPTION_DETAIL, v_caught.context = PG_EXCEPTION_CONTEXT;
    v_outer_error := plport.error_pass_on(
      ARRAY[SQLSTATE, SQLERRM, v_caught.detail, v_caught.context]
    );
    CALL report();
    v_outer_error := plport.error_pass_on(v_outer_error);
    BEGIN
      RAISE EXCEPTION USING MESSAGE = 'inner', DETAIL = 'Msg 51000, Level 16, State 2';
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_inner_caught.detail = PG_EXCEPTION_DETAIL, v_inner_caught.context = PG_EXCEPTION_CONTEXT;
        v_outer_error := plport.error_pass_on(
          ARRAY[SQLSTATE, SQLERRM, v_inner_caught.detail, v_inner_caught.context]
        );
        CALL report();
        v_outer_error := plport.error_pass_on(v_outer_error);
    END;
    RAISE NOTICE '%',
      coalesce(
        lower(plport.error_procedure(v_caught.context))
          || ' '
          || plport.error_field('state', SQLSTATE, v_caught.detail),
        ''
      );
END;
$$;

DO $$
BEGIN
  RAISE NOTICE '%', coalesce(NULL::integer, 0);
END;
$$;

CALL report();
