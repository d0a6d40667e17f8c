-- Each pass commits its own work or rolls it back.
CREATE TABLE shares (part NUMBER(3), amount NUMBER);
BEGIN
  FOR divisor IN REVERSE -1 .. 1 LOOP
    BEGIN
      INSERT INTO shares VALUES (divisor, 0);
      UPDATE shares SET amount = 6 / divisor WHERE part = divisor;
      COMMIT;
    EXCEPTION
      WHEN ZERO_DIVIDE THEN
        ROLLBACK;
        DBMS_OUTPUT.PUT_LINE(SQLCODE);
    END;
  END LOOP;
END;
/
SELECT part, TO_CHAR(amount) FROM shares ORDER BY part;
