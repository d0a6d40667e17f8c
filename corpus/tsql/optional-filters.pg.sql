-- line 17: note PL2300
-- A statement that is built over several branches.
CREATE TABLE rooms (
  floor integer NOT NULL,
  beds integer NOT NULL
);

INSERT INTO rooms VALUES (1, 1), (1, 2), (2, 2);

CREATE OR REPLACE PROCEDURE count_rooms(p_floor integer DEFAULT NULL, p_beds integer DEFAULT NULL)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_found integer;
BEGIN
  EXECUTE coalesce(
    'SELECT count(*)::integer FROM rooms WHERE 1 = 1'
      || CASE WHEN p_floor IS NOT NULL THEN ' AND floor = $1' ELSE '' END
      || CASE WHEN p_beds IS NOT NULL THEN ' AND coalesce(beds, 0) = ' || p_beds ELSE '' END,
    'SELECT WHERE false'
  )
  INTO v_found
  USING p_floor, v_found;
  RAISE NOTICE '%', coalesce(v_found::text, '');
END;
$$;

CALL count_rooms();
CALL count_rooms(p_beds => 2);
CALL count_rooms(1, 2);

-- A text that converts to nothing still runs.
DO $$
BEGIN
  EXECUTE 'SELECT';
END;
$$;
