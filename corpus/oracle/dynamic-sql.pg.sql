CREATE TABLE lamps (
  watts integer CHECK (watts::numeric(3) = watts)
);

INSERT INTO lamps VALUES (40);
INSERT INTO lamps VALUES (NULL);

DO $$
DECLARE
  source_table varchar(30) := 'LAMPS';
  total numeric;
BEGIN
  EXECUTE 'SELECT sum(coalesce(watts, $1)) FROM lamps' INTO STRICT total USING 5;
  RAISE NOTICE '%', concat(plport.number_text(total));
END;
$$;
