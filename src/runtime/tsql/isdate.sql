-- 1 for a text that is not blank and converts to datetime, which takes three decimals at most.
CREATE OR REPLACE FUNCTION plport.isdate(value text, field_order text DEFAULT 'mdy') RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN btrim(value) <> '' AND value !~ ':\d+\.\d{4}' AND plport.try_datetime(value, field_order) >= '1753-01-01' THEN 1 ELSE 0 END;
