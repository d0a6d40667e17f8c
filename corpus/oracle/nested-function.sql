-- A nested function changes the enclosing variable, and a sequence may have a bound beyond bigint.
CREATE SEQUENCE wide MAXVALUE 1.0E28;
DECLARE
  issued PLS_INTEGER := 0;
  FUNCTION next_ticket RETURN PLS_INTEGER IS BEGIN issued := issued + 1; RETURN issued; END;
BEGIN
  DBMS_OUTPUT.PUT_LINE(next_ticket + next_ticket);
  DBMS_OUTPUT.PUT_LINE(issued || ' ' || wide.NEXTVAL);
END;
/
