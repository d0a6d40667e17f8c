-- The start of the week in which a moment lies, as SET DATEFIRST has it.
CREATE OR REPLACE FUNCTION plport.week_start(value timestamp) RETURNS timestamp
LANGUAGE sql STABLE RETURN date_trunc('day', value) - (plport.datepart('weekday', value) - 1) * INTERVAL '1 day';
