-- A subscript of a nested table or a varray, which must be within its count.
CREATE OR REPLACE FUNCTION plport.subscript(place integer, count integer) RETURNS integer
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF place BETWEEN 1 AND count THEN
    RETURN place;
  END IF;
  RAISE array_subscript_error USING MESSAGE = 'Subscript beyond count';
END;
$$;
