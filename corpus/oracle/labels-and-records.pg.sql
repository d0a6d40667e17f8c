CREATE TABLE barges (
  id integer CHECK (id::numeric(3) = id),
  name varchar(10),
  tons numeric(5, 1)
);

INSERT INTO barges VALUES (1, 'Ada', 10);

DO $$
DECLARE
  v_found record;
BEGIN
  DECLARE
    n numeric := 1;
    kept barges[] := ARRAY[]::barges[];
    barge barges;
  BEGIN
    DECLARE
      n_2 numeric := 2;
    BEGIN
      RAISE NOTICE '%', concat(plport.number_text(n), ' ', plport.number_text(n_2));
    END;
    <<rounds>>
    FOR i IN 1 .. 3 LOOP
      FOR i_2 IN REVERSE 6 .. 5 LOOP
        EXIT rounds WHEN i = 2;
        RAISE NOTICE '%', concat(i, i_2);
        CONTINUE rounds;
      END LOOP;
    END LOOP rounds;
    <<to_again>>
    LOOP
      <<again>>
      FOR v_found IN SELECT id, name, tons + 1 FROM barges LOOP
        kept := array_append(kept, NULL);
        kept[array_upper(kept, 1)] := v_found;
      END LOOP again;
      IF cardinality(kept) < 2 THEN
        CONTINUE to_again;
      END IF;
      EXIT;
    END LOOP to_again;
    barge := kept[plport.subscript(2, cardinality(kept))];
    barge.id := 2;
    INSERT INTO barges VALUES (barge.id, barge.name, barge.tons);
    barge.name := 'Bea';
    UPDATE barges SET id = barge.id, name = barge.name, tons = barge.tons WHERE id = 2;
    -- A definition commits what came before it.
    CALL plport.commit_work();
    CREATE TABLE wharves (
      id numeric
    );
    CALL plport.commit_work();
    BEGIN
      DELETE FROM barges;
      RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX001' THEN
        NULL;
    END;
  END;
END;
$$;

SELECT name, tons FROM barges WHERE id = 2;
