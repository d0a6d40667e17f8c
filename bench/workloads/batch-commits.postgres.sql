CREATE TABLE account (id integer PRIMARY KEY, balance numeric(12, 2));
INSERT INTO account SELECT generate_series(1, 50000), 100;
CREATE PROCEDURE work(OUT result numeric) LANGUAGE plpgsql AS $$
DECLARE
  done integer := 0;
  r record;
BEGIN
  FOR r IN SELECT id FROM account LOOP
    BEGIN
      UPDATE account SET balance = balance + 1 WHERE id = r.id;
    EXCEPTION WHEN OTHERS THEN
      ROLLBACK;
      result := -1;
      RETURN;
    END;
    done := done + 1;
    IF done % 1000 = 0 THEN COMMIT; END IF;
  END LOOP;
  result := done;
END $$;
