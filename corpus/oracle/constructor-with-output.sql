CREATE TYPE ticket AS OBJECT (
  serial NUMBER,
  CONSTRUCTOR FUNCTION ticket (issued IN OUT NUMBER, step NUMBER) RETURN SELF AS RESULT
);
/
CREATE TYPE BODY ticket AS
  CONSTRUCTOR FUNCTION ticket (issued IN OUT NUMBER, step NUMBER) RETURN SELF AS RESULT IS
  BEGIN
    issued := issued + 1;
    serial := issued * step;
    RETURN;
  END;
END;
/
DECLARE
  issued NUMBER := 1;
  made ticket := ticket(issued, 5);
BEGIN
  DBMS_OUTPUT.PUT_LINE(issued || ' ' || made.serial);
END;
/
