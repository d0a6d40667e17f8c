-- The first day of the week as SET DATEFIRST left it; 7, Sunday, by default.
CREATE OR REPLACE FUNCTION plport.datefirst() RETURNS integer
LANGUAGE sql STABLE RETURN coalesce(nullif(current_setting('plport.first_weekday', true), ''), '7')::integer;
