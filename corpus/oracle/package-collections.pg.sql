-- line 7: warning PL4615
-- line 8: warning PL4615
-- line 9: warning PL4615
-- line 16: warning PL4615
-- line 17: warning PL4615
-- line 45: note PL2110
CREATE SEQUENCE tickets;
CREATE SCHEMA IF NOT EXISTS kiln;

CREATE TYPE kiln.reading AS (
  heat numeric,
  note varchar(10)
);

CREATE OR REPLACE FUNCTION kiln.firing()
RETURNS numeric
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  RETURN substr(nullif(nullif(current_setting('kiln.firing', TRUE), ''), '-'), 2)::numeric;
END;
$$;

CREATE OR REPLACE FUNCTION kiln.set_firing_value(new_value numeric)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  PERFORM set_config('kiln.firing', coalesce('=' || new_value, '-'), FALSE);
END;
$$;

CREATE OR REPLACE FUNCTION kiln.limit_heat()
RETURNS numeric
LANGUAGE sql IMMUTABLE
AS $$
  SELECT 1200;
$$;

CREATE OR REPLACE FUNCTION kiln.loads_store()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  IF current_setting('kiln.loads', TRUE) IS DISTINCT FROM 'ready' THEN
    PERFORM set_config('kiln.loads', 'ready', FALSE);
    PERFORM plport.store_map('kiln.loads', NULL);
  END IF;
  RETURN 'kiln.loads';
END;
$$;

CREATE OR REPLACE FUNCTION kiln.loads()
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN plport.map_items(plport.stored_map(kiln.loads_store()));
END;
$$;

CREATE OR REPLACE FUNCTION kiln.set_loads_value(new_value text[])
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_map(kiln.loads_store(), plport.map_of(new_value));
END;
$$;

CREATE OR REPLACE FUNCTION kiln.latest()
RETURNS kiln.reading
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  RETURN substr(
    nullif(
      coalesce(
        nullif(current_setting('kiln.latest', TRUE), ''),
        '=' || ROW(NULL, 'none')::kiln.reading::kiln.reading::text
      ),
      '-'
    ),
    2
  )::kiln.reading;
END;
$$;

CREATE OR REPLACE FUNCTION kiln.set_latest_value(new_value kiln.reading)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  PERFORM set_config('kiln.latest', coalesce('=' || new_value::text, '-'), FALSE);
END;
$$;

CREATE OR REPLACE FUNCTION kiln.glaze()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  RETURN substr(
    nullif(
      coalesce(nullif(current_setting('kiln.glaze', TRUE), ''), '=' || 'salt'::varchar(4)::text),
      '-'
    ),
    2
  )::varchar(4);
END;
$$;

CREATE OR REPLACE FUNCTION kiln.set_glaze_value(new_value text)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  fitted varchar(4) := new_value;
BEGIN
  PERFORM kiln.initialize_package();
  PERFORM set_config('kiln.glaze', coalesce('=' || fitted::text, '-'), FALSE);
END;
$$;

CREATE OR REPLACE FUNCTION kiln.initialize_package()
RETURNS void
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF current_setting('kiln.package_initialized', TRUE) = 'yes' THEN
    RETURN;
  END IF;
  PERFORM set_config('kiln.package_initialized', 'yes', FALSE);
  PERFORM kiln.set_firing_value(nextval('tickets'));
END;
$$;

CREATE OR REPLACE FUNCTION kiln.known_store()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  IF current_setting('kiln.known', TRUE) IS DISTINCT FROM 'ready' THEN
    PERFORM set_config('kiln.known', 'ready', FALSE);
    PERFORM plport.store_map('kiln.known', '{}');
  END IF;
  RETURN 'kiln.known';
END;
$$;

CREATE OR REPLACE FUNCTION kiln.known()
RETURNS plport.map_page[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN plport.stored_map(kiln.known_store());
END;
$$;

CREATE OR REPLACE FUNCTION kiln.set_known_value(new_value plport.map_page[])
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_map(kiln.known_store(), new_value);
END;
$$;

CREATE OR REPLACE FUNCTION kiln.missed()
RETURNS integer
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  RETURN substr(
    nullif(coalesce(nullif(current_setting('kiln.missed', TRUE), ''), '=' || 0), '-'),
    2
  )::integer;
END;
$$;

CREATE OR REPLACE FUNCTION kiln.set_missed_value(new_value integer)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  PERFORM set_config('kiln.missed', coalesce('=' || new_value, '-'), FALSE);
END;
$$;

CREATE OR REPLACE FUNCTION kiln.heat_of(clay text)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  IF NOT plport.map_exists(kiln.known_store(), clay) THEN
    PERFORM kiln.set_missed_value(kiln.missed() + 1);
    PERFORM plport.store_pages(
      kiln.known_store(),
      plport.map_put(kiln.known_store(), clay, (kiln.limit_heat() - length(clay))::text)
    );
  END IF;
  RETURN plport.map_get(kiln.known_store(), clay)::numeric;
END;
$$;

CREATE OR REPLACE FUNCTION kiln.misses()
RETURNS integer
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM kiln.initialize_package();
  RETURN kiln.missed();
END;
$$;

CREATE OR REPLACE FUNCTION kiln.initialize_package()
RETURNS void
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF current_setting('kiln.package_initialized', TRUE) = 'yes' THEN
    RETURN;
  END IF;
  PERFORM set_config('kiln.package_initialized', 'yes', FALSE);
  PERFORM kiln.set_firing_value(nextval('tickets'));
  PERFORM plport.store_pages(
    kiln.known_store(),
    plport.map_put(kiln.known_store(), 'china', 1400::text)
  );
END;
$$;

DO $$
DECLARE
  v_changed kiln.reading;
BEGIN
  RAISE NOTICE '%',
    concat(
      plport.number_text(kiln.heat_of('red')),
      ' ',
      plport.number_text(kiln.heat_of('china')),
      ' ',
      plport.number_text(kiln.firing())
    );
  IF plport.map_extent(kiln.loads_store()) IS NULL THEN
    PERFORM kiln.set_loads_value(ARRAY['jug']::text[]);
  END IF;
  PERFORM plport.store_pages(kiln.loads_store(), plport.map_append(kiln.loads_store(), NULL));
  PERFORM plport.store_pages(
    kiln.loads_store(),
    plport.map_put(
      kiln.loads_store(),
      plport.subscript(2, plport.map_extent(kiln.loads_store())),
      'bowl'
    )
  );
  v_changed := kiln.latest();
  v_changed.heat := 900;
  PERFORM kiln.set_latest_value(v_changed);
END;
$$;

-- It all lasts for the connection, and a value that was worked out once stays.
DO $$
DECLARE
  copy text[] := kiln.loads();
  v_batch text[];
  v_caught_state text;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      RAISE NOTICE '%',
        concat(plport.number_text(kiln.heat_of('red')), ' ', plport.number_text(kiln.firing()));
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%',
        concat(
          kiln.misses(),
          ' ',
          copy[plport.subscript(2, cardinality(copy))],
          ' ',
          plport.number_text((kiln.latest()).heat),
          ' ',
          (kiln.latest()).note
        );
      SELECT coalesce(array_agg(plport.within_length(column1, 10)), '{}')
      INTO v_batch
      FROM (
        SELECT concat('cup', level) FROM generate_series(1, 200) AS level
      ) AS collected (column1);
      PERFORM kiln.set_loads_value(v_batch);
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      PERFORM plport.store_pages(kiln.loads_store(), plport.map_trim(kiln.loads_store(), 50));
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%',
        concat(
          plport.map_count(kiln.loads_store()),
          ' ',
          plport.map_get(
            kiln.loads_store(),
            plport.subscript(
              plport.map_index(plport.map_last(kiln.loads_store())),
              plport.map_extent(kiln.loads_store())
            )
          ),
          ' ',
          cardinality(copy)
        );
      PERFORM plport.store_map(kiln.loads_store(), '{}');
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%',
        concat(
          plport.map_count(kiln.loads_store()),
          CASE WHEN plport.map_exists(kiln.loads_store(), 150) THEN ' stale' END
        );
      PERFORM kiln.set_glaze_value('ash');
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      PERFORM kiln.set_glaze_value('celadon');
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        v_caught_state := SQLSTATE;
    END;
  END try;
  IF v_caught_state IS NOT NULL THEN
    RAISE NOTICE '%', concat(kiln.glaze());
  END IF;
END;
$$;
