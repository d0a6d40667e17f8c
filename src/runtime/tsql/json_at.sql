-- What a path such as $.a."b c"[0] leads to, spelled as the document spells it.
CREATE OR REPLACE FUNCTION plport.json_at(document text, path text) RETURNS json
LANGUAGE sql IMMUTABLE STRICT
RETURN document::json #> ARRAY(
  SELECT coalesce(step[1], step[2], step[3]) FROM regexp_matches(path, '\."([^"]*)"|\.([^.["\s]+)|\[\s*(\d+)\s*\]', 'g') AS step
);
