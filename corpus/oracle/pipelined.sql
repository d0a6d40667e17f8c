CREATE TYPE span AS OBJECT (low NUMBER(4), high NUMBER(4));
/
CREATE TYPE spans AS TABLE OF span;
/
CREATE FUNCTION slices(total NUMBER, width NUMBER) RETURN spans PIPELINED IS
  start_at NUMBER := 1;
BEGIN
  WHILE start_at <= total LOOP
    PIPE ROW (span(start_at, LEAST(start_at + width - 1, total)));
    start_at := start_at + width;
  END LOOP;
  RETURN;
END;
/
SELECT low, high FROM TABLE(slices(5, 2)) ORDER BY low;
SELECT COUNT(*) FROM TABLE(SELECT slices(9, 3) FROM dual);
