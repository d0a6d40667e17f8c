-- 1 for a text that converts to some numeric type, money among them.
CREATE OR REPLACE FUNCTION plport.isnumeric(value text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN coalesce(btrim(value) <> '' AND btrim(value) ~* '^([-+]?[$£€]?[-+]?[0-9,]*\.?[0-9,]*|[-+]?(\d+\.?\d*|\.\d+)[ed][-+]?\d+)$', false)::integer;
