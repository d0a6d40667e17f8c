CREATE TABLE attempt (n NUMBER(9));
CREATE TABLE booking (seat NUMBER(9) PRIMARY KEY);
CREATE PROCEDURE book(p_n PLS_INTEGER) IS
BEGIN
  INSERT INTO attempt VALUES (p_n);
  INSERT INTO booking VALUES (p_n - SIGN(MOD(p_n, 10)) + 1);
END;
/
CREATE PROCEDURE work(result OUT NUMBER) IS
  refused PLS_INTEGER := 0;
BEGIN
  FOR i IN 1 .. 30000 LOOP
    BEGIN
      book(i);
    EXCEPTION WHEN OTHERS THEN refused := refused + 1;
    END;
  END LOOP;
  SELECT COUNT(*) + refused INTO result FROM attempt;
END;
/
