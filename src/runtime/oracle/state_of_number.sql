-- The SQLSTATE that stands for an error whose number is known only at run time.
CREATE OR REPLACE FUNCTION plport.state_of_number(code integer) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN code BETWEEN -20999 AND -20000 THEN plport.application_state(code)
  ELSE coalesce(
    (
      SELECT state
      FROM unnest('{P0002,P0003,23505,22012,22003,23502,23503,23514,21000,20000,34000,42P03,42P01,55P03,40P01,2202E,42P07,42703}'::text[]) AS state
      WHERE plport.sqlcode(state) = CASE code WHEN -1403 THEN 100 ELSE code END
    ),
    plport.error_state(abs(code))
  )
END;
