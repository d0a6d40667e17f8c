-- What is known of a cursor of DBMS_SQL is kept in settings: whether it is open, its text, its binds, its row and its count.
CREATE OR REPLACE FUNCTION plport.sql_fact(cursor_number numeric, fact text) RETURNS text
LANGUAGE sql STABLE
RETURN nullif(current_setting(concat('plport.sql_', trunc(cursor_number), '_', fact), TRUE), '');
