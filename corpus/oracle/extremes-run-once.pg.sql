CREATE SEQUENCE draws;

CREATE OR REPLACE FUNCTION drawn()
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN nextval('draws');
END;
$$;

DO $$
BEGIN
  RAISE NOTICE '%',
    concat(
      plport.number_text(plport.greatest_of(drawn(), 0)),
      ' ',
      plport.number_text(plport.least_of(drawn(), 7.5, drawn()))
    );
  RAISE NOTICE '%',
    concat(
      plport.number_text(coalesce(plport.greatest_of(drawn(), NULL), -1)),
      ' ',
      plport.number_text(drawn())
    );
END;
$$;
