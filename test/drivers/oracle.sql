CREATE TYPE amounts AS VARRAY(10) OF NUMBER;
/
CREATE FUNCTION total_of(items amounts) RETURN NUMBER IS
BEGIN
  RETURN items(1) + items(2);
END;
/
CREATE PROCEDURE listing(wanted NUMBER, found_rows OUT SYS_REFCURSOR, remark OUT VARCHAR2) IS
BEGIN
  OPEN found_rows FOR SELECT wanted AS n FROM dual;
  remark := 'rest';
END;
/
CREATE PROCEDURE decline IS
BEGIN
  RAISE_APPLICATION_ERROR(-20007, 'declined');
END;
/
