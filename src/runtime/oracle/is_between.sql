-- BETWEEN, which works its value out once. PostgreSQL's own does so for each bound.
CREATE OR REPLACE FUNCTION plport.is_between(value anycompatible, low anycompatible, high anycompatible) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
  SELECT value BETWEEN low AND high;
$$;
