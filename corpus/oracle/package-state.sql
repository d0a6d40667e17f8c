CREATE PACKAGE till AS
  empty_till EXCEPTION;
  PRAGMA EXCEPTION_INIT(empty_till, -20042);
  PROCEDURE pay(amount NUMBER, remaining OUT NUMBER);
END;
/
CREATE PACKAGE BODY till AS
  cash NUMBER := 10;
  PROCEDURE pay(amount NUMBER, remaining OUT NUMBER) IS
  BEGIN
    IF amount > cash THEN RAISE_APPLICATION_ERROR(-20042, 'only ' || cash); END IF;
    cash := cash - till.pay.amount;
    remaining := cash;
  END;
END;
/
DECLARE
  rest NUMBER;
BEGIN
  till.pay(9.5, rest);
  DBMS_OUTPUT.PUT_LINE(rest);
  till.pay(amount => 1, remaining => rest);
EXCEPTION
  WHEN till.empty_till THEN DBMS_OUTPUT.PUT_LINE(SQLERRM);
END;
/
