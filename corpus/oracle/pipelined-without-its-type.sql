-- Neither collection type is here, so the rows are inferred.
CREATE FUNCTION evens(upto PLS_INTEGER) RETURN number_list PIPELINED IS
BEGIN
  FOR i IN 1 .. upto LOOP
    IF MOD(i, 2) = 0 THEN PIPE ROW (i); END IF;
  END LOOP;
END;
/
CREATE FUNCTION labelled RETURN pair_list PIPELINED IS
  place PLS_INTEGER := 1;
  label VARCHAR2(5) := 'one';
BEGIN
  PIPE ROW (pair(place, label));
END;
/
SELECT COLUMN_VALUE FROM TABLE(evens(5)) ORDER BY 1;
SELECT place, label FROM TABLE(labelled());
