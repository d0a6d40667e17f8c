-- line 3: note PL2300
-- line 10: note PL2110
-- CREATE TYPE weight_list AS TABLE OF NUMBER;

CREATE TABLE sacks (
  weights numeric[]
);

CREATE OR REPLACE FUNCTION gaps_in(given plport.map_page[])
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN plport.map_index(plport.map_last(given)) - plport.map_count(given);
END;
$$;

-- A deleted element keeps its place for EXTEND and TRIM, and loses it in a table.
DO $$
DECLARE
  load plport.map_page[] := plport.map_of(ARRAY[10, 20, 30, 40]::numeric[]::text[]);
  total numeric;
  v_page plport.map_page;
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      FOREACH v_page IN ARRAY plport.map_delete(load, 2, 2) LOOP
        load[v_page.place] := v_page;
      END LOOP;
      FOREACH v_page IN ARRAY plport.map_delete(load, 4, 4) LOOP
        load[v_page.place] := v_page;
      END LOOP;
      RAISE NOTICE '%',
        concat(
          plport.map_count(load),
          ' ',
          plport.map_index(plport.map_last(load)),
          ' ',
          plport.map_index(plport.map_next(load, 1)),
          ' ',
          plport.number_text(gaps_in(load))
        );
      IF plport.map_extent(load) IS NULL THEN
        RAISE SQLSTATE 'UB983' USING MESSAGE = 'collection_is_null';
      END IF;
      FOR v_added IN 1 .. 2 LOOP
        FOREACH v_page IN ARRAY plport.map_append(
          load,
          plport.map_get(load, plport.subscript(1, plport.map_extent(load)))::numeric::text
        ) LOOP
          load[v_page.place] := v_page;
        END LOOP;
      END LOOP;
      FOREACH v_page IN ARRAY plport.map_trim(load, 1) LOOP
        load[v_page.place] := v_page;
      END LOOP;
      RAISE NOTICE '%',
        concat(
          plport.map_index(plport.map_last(load)),
          ' ',
          plport.number_text(
            plport.map_get(load, plport.subscript(5, plport.map_extent(load)))::numeric
          )
        );
      BEGIN
        total := plport.map_get(load, plport.subscript(2, plport.map_extent(load)))::numeric;
      EXCEPTION
        WHEN no_data_found THEN
          RAISE NOTICE 'deleted';
      END;
      FOREACH v_page IN ARRAY plport.map_put(
        load,
        plport.subscript(2, plport.map_extent(load)),
        21::text
      ) LOOP
        load[v_page.place] := v_page;
      END LOOP;
      SELECT sum(column_value)
      INTO STRICT total
      FROM unnest(plport.map_items(load)::numeric[]) AS load_row (column_value);
      RAISE NOTICE '%', concat(plport.number_text(total));
      INSERT INTO sacks VALUES (plport.map_items(load)::numeric[]);
    EXCEPTION
      WHEN SQLSTATE '2202E' THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
        EXIT try;
    END;
    BEGIN
      FOREACH v_page IN ARRAY plport.map_put(
        load,
        plport.subscript(6, plport.map_extent(load)),
        1::text
      ) LOOP
        load[v_page.place] := v_page;
      END LOOP;
    EXCEPTION
      WHEN SQLSTATE '2202E' THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
    END;
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%', plport.sqlerrm(v_caught.state, v_caught.message, v_caught.context);
  END IF;
END;
$$;

SELECT w.column_value FROM sacks AS s, unnest(s.weights) AS w (column_value) ORDER BY 1;

DO $$
DECLARE
  oars text[] := ARRAY['left']::text[];
  spare text[];
BEGIN
  IF plport.element_count(cardinality(oars)) + 1 > 2 THEN
    RAISE SQLSTATE 'UB984' USING MESSAGE = 'subscript_outside_limit';
  END IF;
  oars := array_append(oars, NULL);
  RAISE NOTICE '%',
    concat(
      2,
      ' ',
      CASE
        WHEN 9 > 1 AND plport.element_count(cardinality(oars)) > 0
          THEN least(9 - 1, plport.element_count(cardinality(oars)))
      END,
      ' ',
      CASE
        WHEN -3 < plport.element_count(cardinality(oars))
          AND plport.element_count(cardinality(oars)) > 0
          THEN greatest(-3 + 1, 1)
      END
    );
  BEGIN
    IF plport.element_count(cardinality(oars)) + 1 > 2 THEN
      RAISE SQLSTATE 'UB984' USING MESSAGE = 'subscript_outside_limit';
    END IF;
    oars := array_append(oars, NULL);
  EXCEPTION
    WHEN SQLSTATE 'UB984' THEN
      RAISE NOTICE '%', plport.sqlcode(SQLSTATE);
  END;
  BEGIN
    oars := (ARRAY['a', 'b', 'c']::text[])[:plport.subscript(3, 2, 2)];
  EXCEPTION
    WHEN SQLSTATE 'UB984' THEN
      RAISE NOTICE 'three';
  END;
  RAISE NOTICE '%', concat(plport.element_count(cardinality(spare)));
EXCEPTION
  WHEN SQLSTATE 'UB983' THEN
    RAISE NOTICE '%', plport.sqlerrm(SQLSTATE, SQLERRM);
END;
$$;
