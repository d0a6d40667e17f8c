-- .NET's standard and custom date formats, in US English.
CREATE OR REPLACE FUNCTION plport.format_date(value timestamp, pattern text) RETURNS text
LANGUAGE sql STABLE RETURN plport.format_date_in(value, pattern, 'en-US');
