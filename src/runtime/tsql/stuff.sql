-- NULL when the start is outside the text or the count is negative.
CREATE OR REPLACE FUNCTION plport.stuff(value text, start integer, removed integer, inserted text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN start BETWEEN 1 AND length(value) AND removed >= 0 THEN overlay(value PLACING coalesce(inserted, '') FROM start FOR removed) END;
