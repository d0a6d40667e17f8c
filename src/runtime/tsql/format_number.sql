-- .NET's standard and custom number formats, in US English.
CREATE OR REPLACE FUNCTION plport.format_number(value numeric, pattern text) RETURNS text
LANGUAGE sql STABLE RETURN plport.format_number_in(value, pattern, 'en-US');
