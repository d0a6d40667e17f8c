-- SQL Server's words for the errors whose text is commonly tested. Any other message is PostgreSQL's or the code's own.
-- PostgreSQL's message does not tell an INSERT from an UPDATE, so the commoner is named.
CREATE OR REPLACE FUNCTION plport.error_text(code text, message text) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
  names CONSTANT text[] := ARRAY(SELECT quoted[1] FROM regexp_matches(message, '"([^"]+)"', 'g') AS quoted);
  rule text := substring(message FROM 'constraint "([^"]+)"');
  conflict CONSTANT text := 'The %s statement conflicted with the %s constraint "%s". The conflict occurred in database "%s", table "%s".';
  holder text;
  parent text;
  kind "char";
BEGIN
  IF code = '22012' THEN
    RETURN 'Divide by zero error encountered.';
  ELSIF code = '23502' AND message LIKE 'null value in column %' THEN
    RETURN format('Cannot insert the value NULL into column ''%s'', table ''%s''; column does not allow nulls. INSERT fails.', names[1], names[2]);
  ELSIF code NOT IN ('23505', '23503', '23514') OR rule IS NULL THEN
    RETURN message;
  END IF;
  SELECT conrelid::regclass, confrelid::regclass, contype INTO holder, parent, kind FROM pg_constraint WHERE conname = rule;
  RETURN CASE plport.error_field('number', code, NULL, message)
    WHEN 2627 THEN format('Violation of %s constraint ''%s''. Cannot insert duplicate key in object ''%s''.', CASE kind WHEN 'u' THEN 'UNIQUE KEY' ELSE 'PRIMARY KEY' END, rule, holder)
    WHEN 2601 THEN format('Cannot insert duplicate key row in object ''%s'' with unique index ''%s''.', (
      SELECT indrelid::regclass FROM pg_index JOIN pg_class ON oid = indexrelid WHERE relname = rule LIMIT 1
    ), rule)
    WHEN 8152 THEN 'String or binary data would be truncated.'
    WHEN 547 THEN CASE
      WHEN code = '23514' THEN format(conflict, 'INSERT', 'CHECK', rule, current_database(), coalesce(holder, names[1]))
      WHEN message LIKE 'update or delete %' THEN format(conflict, 'DELETE', 'REFERENCE', rule, current_database(), holder)
      ELSE format(conflict, 'INSERT', 'FOREIGN KEY', rule, current_database(), parent)
    END
    ELSE message
  END;
END;
$$;
