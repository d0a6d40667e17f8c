CREATE TABLE birds (name VARCHAR2(10), eggs NUMBER(2));
INSERT INTO birds VALUES ('wren', 6);
INSERT INTO birds VALUES ('swift', 2);
DECLARE
  CURSOR layers(least NUMBER) IS SELECT name, eggs FROM birds WHERE eggs >= least ORDER BY name;
  bird layers%ROWTYPE;
  TYPE by_name IS TABLE OF birds.eggs%TYPE INDEX BY VARCHAR2(10);
  clutch by_name;
  TYPE name_list IS TABLE OF VARCHAR2(10);
  names name_list;
BEGIN
  OPEN layers(1);
  LOOP
    FETCH layers INTO bird;
    EXIT WHEN layers%NOTFOUND;
    clutch(bird.name) := bird.eggs;
  END LOOP;
  DBMS_OUTPUT.PUT_LINE(layers%ROWCOUNT || ' ' || bird.name || ' ' || clutch(clutch.FIRST));
  CLOSE layers;
  SELECT name BULK COLLECT INTO names FROM birds ORDER BY eggs;
  FORALL i IN 1 .. names.COUNT DELETE FROM birds WHERE name = names(i);
  DBMS_OUTPUT.PUT_LINE(SQL%ROWCOUNT);
END;
/
