CREATE TABLE word (
  id integer,
  text citext CHECK (length(text) <= 5)
);

INSERT INTO word VALUES (1, 'a'), (2, 'b');

DO $$
DECLARE
  v_found citext := 'none';
  v_id integer := 0;
  v_code integer := 9;
  v_table citext;
  v_text_2 citext;
  v_next_text citext;
  v_row record;
  v_next_lost integer;
BEGIN
  v_table := (SELECT 'Word');
  -- No row leaves the value, and of several the last is kept.
  FOR v_next_text IN
    EXECUTE coalesce(
      'SELECT left(text::text, 9) AS text FROM '
        || plport.object_name_text(plport.quotename(v_table))
        || ' WHERE id > $1 ORDER BY id NULLS FIRST',
      'SELECT WHERE false'
    )
    USING 5, v_found::citext
  LOOP
    v_found := v_next_text;
  END LOOP;
  v_code := 0;
  RAISE NOTICE '%', concat(v_found, ' ', v_code);
  FOR v_next_text IN
    EXECUTE coalesce(
      'SELECT left(text::text, 9) AS text FROM '
        || plport.object_name_text(plport.quotename(v_table))
        || ' WHERE id > $1 ORDER BY id NULLS FIRST',
      'SELECT WHERE false'
    )
    USING 0, v_found::citext
  LOOP
    v_found := v_next_text;
  END LOOP;
  RAISE NOTICE '%', coalesce(v_found, '');
  v_text_2 := v_found;
  FOR v_row IN SELECT text FROM word ORDER BY id NULLS FIRST LOOP
    v_text_2 := left(v_text_2 || v_row.text, 9);
  END LOOP;
  v_found := v_text_2;
  RAISE NOTICE '%', coalesce(v_found, '');
  -- A parameter that is no output takes its own column.
  EXECUTE coalesce(
    'SELECT 7, max(id) FROM ' || plport.object_name_text(plport.quotename(v_table)),
    'SELECT WHERE false'
  )
  INTO v_next_lost, v_id
  USING 0, v_id;
  RAISE NOTICE '%', coalesce(v_id::text, '');
  EXECUTE coalesce(
    'SELECT $1 + count(*)::integer FROM ' || plport.object_name_text(plport.quotename(v_table)),
    'SELECT WHERE false'
  )
  INTO v_id
  USING v_id;
  RAISE NOTICE '%', coalesce(v_id::text, '');
END;
$$;

BEGIN;

DO $$
DECLARE
  v_more boolean;
  p_results refcursor[];
  v_result refcursor;
  v_handed_over text;
BEGIN
  -- REPLACE ignores case, and reaches into the optional parts.
  v_more := (SELECT 1) <> 0;
  OPEN v_result FOR
    EXECUTE concat('SELECT ''b'', ''b''', CASE WHEN v_more = TRUE THEN ', ''b''' ELSE '' END);
  p_results := p_results || v_result;
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
