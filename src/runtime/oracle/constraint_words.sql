-- Oracle's words for a broken constraint, with the names in PostgreSQL's message in capitals. The user stands for the owner.
CREATE OR REPLACE FUNCTION plport.constraint_words(code integer, message text) RETURNS text
LANGUAGE sql STABLE
RETURN coalesce(
  CASE
    WHEN code IN (-1, -2290, -2291, -2292) THEN
      CASE code WHEN -1 THEN 'unique' WHEN -2290 THEN 'check' ELSE 'integrity' END
      || ' constraint (' || upper(current_user || '.' || substring(message FROM 'constraint "([^"]+)"')) || ') violated'
      || CASE code WHEN -2291 THEN ' - parent key not found' WHEN -2292 THEN ' - child record found' ELSE '' END
    WHEN code IN (-1400, -1407) THEN
      replace(CASE code WHEN -1400 THEN 'cannot insert NULL into (%)' ELSE 'cannot update (%) to NULL' END, '%', upper(
        '"' || current_user || '".' || substring(message FROM 'relation ("[^"]+")') || '.' || substring(message FROM 'column ("[^"]+")')
      ))
  END,
  message
);
