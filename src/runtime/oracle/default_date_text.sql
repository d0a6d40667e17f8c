-- A date as text, in the format that ALTER SESSION has set for the connection.
CREATE OR REPLACE FUNCTION plport.default_date_text(value timestamp, parameter text) RETURNS text
LANGUAGE sql STABLE
RETURN plport.date_text(value, coalesce(
  nullif(current_setting('plport.' || parameter, TRUE), ''),
  CASE parameter WHEN 'nls_date_format' THEN 'DD-MON-RR' ELSE 'DD-MON-RR HH.MI.SS.FF AM' END
));
