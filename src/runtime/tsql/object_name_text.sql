-- A T-SQL name that is known only at run time, as PostgreSQL names the converted object.
CREATE OR REPLACE FUNCTION plport.object_name_text(name text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN regexp_replace(regexp_replace(translate(lower(name), '[]', '""'), '^"?dbo"?(?=\.|$)', 'public'), '^("?)#', '\1tmp_');
