-- PostgreSQL's name for one of Oracle's character sets, given by its name or its number. NULL and 0 are the database's own.
CREATE OR REPLACE FUNCTION plport.encoding_name(character_set text) RETURNS name
LANGUAGE sql IMMUTABLE
RETURN coalesce(
  (SELECT encoding FROM plport.character_sets WHERE upper(character_set) IN (name, number::text)),
  nullif(character_set, '0'),
  'UTF8'
);
