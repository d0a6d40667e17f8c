-- NANVL, which works its value out once.
CREATE OR REPLACE FUNCTION plport.nanvl(value anycompatible, otherwise anycompatible) RETURNS anycompatible
LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN value = 'NaN'::double precision THEN otherwise ELSE value END;
$$;
