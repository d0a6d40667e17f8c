-- DBMS_LOB.COMPARE: -1, 0 or 1, or NULL if either value is.
CREATE OR REPLACE FUNCTION plport.lob_compare(first anycompatible, second anycompatible) RETURNS integer
LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN first < second THEN -1 WHEN first = second THEN 0 WHEN first > second THEN 1 END;
$$;
