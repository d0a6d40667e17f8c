-- The product of the values that are not NULL; NULL if there is none.
CREATE OR REPLACE FUNCTION plport.product(factors numeric[]) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  factor numeric;
  result numeric;
BEGIN
  FOREACH factor IN ARRAY array_remove(factors, NULL) LOOP
    result := coalesce(result, 1) * factor;
  END LOOP;
  RETURN result;
END;
$$;
