-- The last day of the month, so many months on.
CREATE OR REPLACE FUNCTION plport.eomonth(value date, months integer DEFAULT 0) RETURNS date
LANGUAGE sql IMMUTABLE RETURN (date_trunc('month', value::timestamp) + (months + 1) * INTERVAL '1 month')::date - 1;
