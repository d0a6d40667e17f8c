-- NULLIF of a value that is converted to the type of the other to be compared. It works its value out once.
CREATE OR REPLACE FUNCTION plport.nullif_as(value anyelement, other anycompatible) RETURNS anyelement
LANGUAGE plpgsql STABLE SET datestyle = 'ISO, MDY' AS $$
DECLARE
  converted other%TYPE := value;
BEGIN
  RETURN CASE WHEN converted = other THEN NULL ELSE value END;
END;
$$;
