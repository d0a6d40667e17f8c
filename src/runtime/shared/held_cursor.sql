-- The statement that opens a cursor which outlives a COMMIT.
CREATE OR REPLACE FUNCTION plport.held_cursor(name refcursor, query text, scrolls boolean DEFAULT FALSE) RETURNS text
LANGUAGE sql STABLE
RETURN format('DECLARE %I %s CURSOR WITH HOLD FOR %s', name, CASE WHEN scrolls THEN 'SCROLL' ELSE 'NO SCROLL' END, query);
