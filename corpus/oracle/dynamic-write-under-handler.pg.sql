-- line 4: note PL2110
-- A dynamic write that hands a value back is a write all the same, and outlives the later error.
CREATE TABLE tally (
  total numeric
);

INSERT INTO tally VALUES (1);

DO $$
DECLARE
  latest numeric;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      EXECUTE concat('UPDATE ', lower('TALLY'), ' SET total = 2 RETURNING total') INTO latest;
    EXCEPTION
      WHEN division_by_zero THEN
        EXIT try;
    END;
    BEGIN
      latest := latest / 0;
    EXCEPTION
      WHEN division_by_zero THEN
        EXIT try;
    END;
  END try;
END;
$$;

SELECT total FROM tally;
