-- The last value that any sequence gave this connection, or NULL.
CREATE OR REPLACE FUNCTION plport.last_identity() RETURNS numeric
LANGUAGE plpgsql AS $$
BEGIN
  RETURN lastval();
EXCEPTION
  WHEN object_not_in_prerequisite_state THEN
    RETURN NULL;
END;
$$;
