CREATE TABLE account (id NUMBER(9) PRIMARY KEY, balance NUMBER(12, 2));
INSERT INTO account SELECT LEVEL, 100 FROM dual CONNECT BY LEVEL <= 50000;
CREATE PROCEDURE work(result OUT NUMBER) IS
  done PLS_INTEGER := 0;
BEGIN
  FOR r IN (SELECT id FROM account) LOOP
    UPDATE account SET balance = balance + 1 WHERE id = r.id;
    done := done + 1;
    IF MOD(done, 1000) = 0 THEN COMMIT; END IF;
  END LOOP;
  COMMIT;
  result := done;
EXCEPTION WHEN OTHERS THEN
  ROLLBACK;
  result := -1;
END;
/
