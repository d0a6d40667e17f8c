CREATE TYPE tank AS OBJECT (
  litres NUMBER,
  label VARCHAR2(10),
  CONSTRUCTOR FUNCTION tank(label VARCHAR2) RETURN SELF AS RESULT,
  MEMBER FUNCTION describe RETURN VARCHAR2,
  MEMBER PROCEDURE fill(added NUMBER)
);
/
CREATE TYPE BODY tank AS
  CONSTRUCTOR FUNCTION tank(label VARCHAR2) RETURN SELF AS RESULT IS
  BEGIN
    SELF.label := label;
    litres := 0;
    RETURN;
  END;
  MEMBER FUNCTION describe RETURN VARCHAR2 IS BEGIN RETURN label || ' holds ' || litres; END;
  MEMBER PROCEDURE fill(added NUMBER) IS BEGIN litres := litres + added; END;
END;
/
DECLARE
  spare tank := tank('spare');
BEGIN
  spare.fill(12);
  DBMS_OUTPUT.PUT_LINE(spare.describe());
END;
/
CREATE TABLE yards (kept tank);
INSERT INTO yards VALUES (tank(3, 'small'));
SELECT y.kept.label, y.kept.describe() FROM yards y;
