-- A name for a cursor that is about to be declared, unless it has one.
CREATE OR REPLACE FUNCTION plport.cursor_name(given refcursor) RETURNS refcursor
LANGUAGE sql
RETURN coalesce(given::text, 'held ' || gen_random_uuid()::text)::refcursor;
