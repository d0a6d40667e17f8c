-- ISNULL converts its second argument only if it needs it.
CREATE OR REPLACE PROCEDURE coded(p_code integer)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', coalesce(p_code, plport.to_integer(concat('unknown'))::integer);
EXCEPTION
  WHEN OTHERS THEN
    RAISE NOTICE 'not a number';
END;
$$;

CALL coded(7);
CALL coded(NULL);
