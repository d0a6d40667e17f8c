CREATE TABLE n (
  v integer
);

INSERT INTO n VALUES (1), (2), (3);

CREATE OR REPLACE PROCEDURE open_some(p_descending boolean, INOUT p_found refcursor)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_found_query integer;
BEGIN
  IF p_descending = TRUE THEN
    v_found_query := 1;
  ELSE
    v_found_query := 2;
  END IF;
  p_found := NULL;
  IF v_found_query = 1 THEN
    OPEN p_found FOR SELECT v FROM n ORDER BY v DESC NULLS LAST;
  ELSIF v_found_query = 2 THEN
    OPEN p_found FOR SELECT v FROM n ORDER BY v NULLS FIRST;
  END IF;
END;
$$;

DO $$
DECLARE
  v_c refcursor;
  v_same refcursor;
  v_v integer;
  v_next_v integer;
  v_fetch_status integer := 0;
BEGIN
  CALL open_some(TRUE, v_c);
  FETCH v_c INTO v_next_v;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_v := v_next_v;
  END IF;
  RAISE NOTICE '%', coalesce(v_v::text, '');
  v_same := v_c;
  FETCH v_same INTO v_next_v;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_v := v_next_v;
  END IF;
  RAISE NOTICE '%', coalesce(v_v::text, '');
  CLOSE v_c;
END;
$$;

DO $$
DECLARE
  v_least integer := 2;
  v_v integer;
  v_declared_least integer;
  v_kept refcursor;
  v_cursor_rows integer := 0;
  v_next_v integer;
  v_fetch_status integer := 0;
BEGIN
  -- The query keeps the value that its variable had at DECLARE.
  v_declared_least := v_least;
  v_least := 0;
  OPEN v_kept SCROLL FOR SELECT v FROM n WHERE v >= v_declared_least ORDER BY v NULLS FIRST;
  v_cursor_rows := plport.cursor_rows(v_kept);
  RAISE NOTICE '%', concat(v_cursor_rows, ' ', plport.cursor_status(v_kept));
  FETCH v_kept INTO v_next_v;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_v := v_next_v;
  END IF;
  RAISE NOTICE '%', coalesce(v_v::text, '');
  CLOSE v_kept;
END;
$$;

DO $$
DECLARE
  v_v integer;
  v_most integer;
  v_built_text text;
  v_built refcursor;
  v_next_v integer;
  v_fetch_status integer := 0;
BEGIN
  v_most := (SELECT max(v) FROM n);
  v_built_text := coalesce(
    'SELECT v FROM n WHERE v < ' || v_most || ' ORDER BY v DESC NULLS LAST LIMIT 1',
    'SELECT WHERE false'
  );
  OPEN v_built FOR EXECUTE v_built_text;
  FETCH v_built INTO v_next_v;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_v := v_next_v;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    RAISE NOTICE '%', coalesce(v_v::text, '');
    FETCH v_built INTO v_next_v;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_v := v_next_v;
    END IF;
  END LOOP;
  CLOSE v_built;
END;
$$;
