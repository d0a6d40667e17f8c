CREATE TABLE flocks (
  id integer PRIMARY KEY
);

CREATE TABLE ewes (
  flock integer REFERENCES flocks
);

INSERT INTO flocks VALUES (1);
INSERT INTO ewes VALUES (1);

CREATE OR REPLACE PROCEDURE tell(what text)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat(what, ' ', plport.sqlcode(plport.noted_error('sqlstate')));
END;
$$;

DO $$
DECLARE
  v_caught_context text;
BEGIN
  BEGIN
    DELETE FROM flocks;
  EXCEPTION
    WHEN SQLSTATE 'UA8F3' THEN
      GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
      PERFORM plport.note_caught_error(SQLSTATE, SQLERRM, v_caught_context);
      CALL tell('parent');
      PERFORM plport.forget_error();
    WHEN SQLSTATE 'UA8F4' OR foreign_key_violation THEN
      GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
      PERFORM plport.note_caught_error(SQLSTATE, SQLERRM, v_caught_context);
      CALL tell(what => 'child');
      PERFORM plport.forget_error();
  END;
  BEGIN
    INSERT INTO ewes VALUES (2);
  EXCEPTION
    WHEN SQLSTATE 'UA8F4' THEN
      GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
      PERFORM plport.note_caught_error(SQLSTATE, SQLERRM, v_caught_context);
      CALL tell('child');
      PERFORM plport.forget_error();
    WHEN foreign_key_violation OR SQLSTATE 'UA8F3' THEN
      GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
      PERFORM plport.note_caught_error(SQLSTATE, SQLERRM, v_caught_context);
      CALL tell('parent');
      PERFORM plport.forget_error();
  END;
END;
$$;
