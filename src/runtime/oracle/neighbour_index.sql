-- NEXT (a step of 1) or PRIOR (-1) of an array, for a key that must be worked out once.
CREATE OR REPLACE FUNCTION plport.neighbour_index(key integer, size integer, step integer) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN size > 0 AND step = 1 AND key < size THEN greatest(key + 1, 1)
  WHEN size > 0 AND step = -1 AND key > 1 THEN least(key - 1, size)
END;
