-- A parameter is reached through its subprogram's name, and a nested procedure changes an enclosing variable.
CREATE TABLE jars (
  grams integer CHECK (grams::numeric(4) = grams)
);

INSERT INTO jars VALUES (250);

CREATE OR REPLACE PROCEDURE fits(
  p_grams numeric,
  OUT spare numeric,
  INOUT p_result boolean DEFAULT NULL
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  SELECT grams - p_grams INTO STRICT spare FROM jars;
  p_result := spare >= 0;
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_de03_count_one(INOUT tally integer)
LANGUAGE plpgsql
AS $$
BEGIN
  tally := tally + 1;
END;
$$;

DO $$
DECLARE
  room numeric;
  tally integer := 0;
  v_fits_result boolean;
BEGIN
  CALL fits(200, room, v_fits_result);
  IF v_fits_result THEN
    CALL pg_temp.block_de03_count_one(tally);
  END IF;
  CALL pg_temp.block_de03_count_one(tally);
  RAISE NOTICE '%', concat(plport.number_text(room), ' ', tally);
END;
$$;
