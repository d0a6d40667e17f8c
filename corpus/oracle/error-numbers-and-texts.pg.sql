CREATE TABLE team (
  id numeric CONSTRAINT team_pk PRIMARY KEY,
  name varchar(3) NOT NULL
);

CREATE TABLE player (
  team_id numeric CONSTRAINT player_team_fk REFERENCES team
);

INSERT INTO team VALUES (1, 'a');
INSERT INTO player VALUES (1);

CREATE OR REPLACE PROCEDURE attempt(what text)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  amount numeric;
  day timestamp(0);
BEGIN
  CASE what
    WHEN 'child' THEN
      DELETE FROM team;
    WHEN 'parent' THEN
      INSERT INTO player VALUES (2);
    WHEN 'null' THEN
      UPDATE team SET name = NULL;
    WHEN 'long' THEN
      UPDATE team SET name = what;
    WHEN 'key' THEN
      INSERT INTO team VALUES (1, 'b');
    WHEN 'text' THEN
      amount := what::numeric;
    WHEN 'sequence' THEN
      EXECUTE 'DROP SEQUENCE absent';
    ELSE
      day := plport.text_date(what, 'DD.MM.YYYY HH24');
  END CASE;
END;
$$;

CREATE OR REPLACE PROCEDURE tell(what text)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_caught_context text;
BEGIN
  CALL attempt(what);
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
    RAISE NOTICE '%',
      concat(
        what,
        ' ',
        plport.sqlcode(SQLSTATE, SQLERRM, v_caught_context),
        plport.pattern_substr(plport.sqlerrm(SQLSTATE, SQLERRM, v_caught_context), '\.[A-Z_]+\)')
      );
END;
$$;

-- Errors that share a SQLSTATE keep their numbers through a call, and name their constraint in capitals.
DO $$
BEGIN
  CALL tell('child');
  CALL tell('parent');
  CALL tell('null');
  CALL tell('long');
  CALL tell('key');
  CALL tell('text');
  CALL tell('sequence');
  CALL tell('1.13.2020');
  CALL tell('30.2.2020');
  CALL tell('32.1.2020');
  CALL tell('1.1.2020 24');
  CALL tell('1.1.2020 1:30');
  CALL tell('1.1');
  CALL tell('x.1.2020');
  CALL tell('2020-01-01');
END;
$$;

-- TRUE keeps the error that is being handled on the stack.
DO $$
DECLARE
  v_inner_caught_detail text;
  v_caught_detail text;
BEGIN
  BEGIN
    RAISE EXCEPTION USING ERRCODE = 'U0001', MESSAGE = 'first';
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_inner_caught_detail = PG_EXCEPTION_DETAIL;
      RAISE EXCEPTION USING
        ERRCODE = 'U0002',
        MESSAGE = 'second',
        DETAIL = concat(plport.error_stack(SQLSTATE, SQLERRM, v_inner_caught_detail));
  END;
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
    RAISE NOTICE '%',
      concat(
        plport.stack_line(plport.error_stack(SQLSTATE, SQLERRM, v_caught_detail), 1, 'message'),
        ' ',
        sign(
          strpos(
            plport.error_stack(SQLSTATE, SQLERRM, v_caught_detail),
            'ORA-20001: first'
          )::numeric
        )
      );
END;
$$;

-- The number of an exception may be a constant, or be put into a dynamic block.
DO $body$
DECLARE
  full_code numeric(38) := -20007;
  code numeric := full_code + 0;
BEGIN
  EXECUTE concat(
    'DO $$
BEGIN
  RAISE USING ERRCODE = plport.state_of_number(',
    plport.number_text(code),
    '), MESSAGE = '''';
END;
$$'
  );
EXCEPTION
  WHEN SQLSTATE 'U0007' THEN
    RAISE NOTICE 'full';
END;
$body$;

-- A nested table that was never given a value has no count.
DO $$
DECLARE
  scores numeric[];
BEGIN
  RAISE NOTICE '%', concat(plport.element_count(cardinality(scores)));
EXCEPTION
  WHEN OTHERS THEN
    RAISE NOTICE '%', plport.sqlcode(SQLSTATE);
END;
$$;
