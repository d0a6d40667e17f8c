DO $$
DECLARE
  whole integer := 5;
  earlier numeric;
  r record;
  v_n numeric;
BEGIN
  FOR r IN SELECT 3::numeric / 2 AS part LOOP
    RAISE NOTICE '%', concat(plport.number_text(r.part));
  END LOOP;
  FOR r IN SELECT whole::numeric / 2 AS part LOOP
    RAISE NOTICE '%', concat(plport.number_text(r.part));
  END LOOP;
  v_n := random()::numeric;
  FOR r IN SELECT v_n AS same FROM generate_series(1, 2) AS level LOOP
    IF earlier = r.same THEN
      RAISE NOTICE 'one value';
    END IF;
    earlier := r.same;
  END LOOP;
END;
$$;

-- A column that is computed as a whole number is a NUMBER all the same.
CREATE TYPE pg_temp.block_0233_totals_row AS (
  price numeric,
  items numeric
);

DO $$
DECLARE
  kept pg_temp.block_0233_totals_row[] := ARRAY[]::pg_temp.block_0233_totals_row[];
  r record;
BEGIN
  FOR r IN SELECT 0::numeric AS price, count(*) AS items LOOP
    r.price := 1.25;
    kept := array_append(kept, NULL);
    kept[plport.subscript(1, cardinality(kept))] := r;
  END LOOP;
  kept[plport.subscript(1, cardinality(kept))].items := kept[plport.subscript(1, cardinality(kept))].items
    + 0.5;
  RAISE NOTICE '%',
    concat(
      plport.number_text(kept[plport.subscript(1, cardinality(kept))].price),
      ' ',
      plport.number_text(kept[plport.subscript(1, cardinality(kept))].items)
    );
END;
$$;

CREATE TYPE pg_temp.block_4313_label AS (
  id numeric,
  caption varchar(9)
);

DO $$
DECLARE
  all_labels pg_temp.block_4313_label[];
BEGIN
  SELECT coalesce(
    array_agg(
      ROW(column1, plport.within_length(to_char(column2, 'DD-MON-YY'), 9))::pg_temp.block_4313_label
    ),
    '{}'
  )
  INTO all_labels
  FROM (SELECT 1, TIMESTAMP '2020-01-02') AS collected (column1, column2);
  RAISE NOTICE '%', concat(all_labels[plport.subscript(1, cardinality(all_labels))].caption);
  SELECT coalesce(
    array_agg(ROW(column1, plport.within_length(column2, 9))::pg_temp.block_4313_label),
    '{}'
  )
  INTO all_labels
  FROM (SELECT 1, 'far too long') AS collected (column1, column2);
  RAISE NOTICE '%', concat(all_labels[plport.subscript(1, cardinality(all_labels))].caption);
EXCEPTION
  WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
    RAISE NOTICE 'too long';
END;
$$;

CREATE OR REPLACE PROCEDURE open_five(OUT five refcursor)
LANGUAGE plpgsql
AS $$
BEGIN
  five := NULL;
  OPEN five FOR SELECT level FROM generate_series(1, 5) AS level;
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_c5ec_show(v_pair refcursor, v_pair_rowcount integer)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('row ', v_pair_rowcount);
END;
$$;

DO $$
DECLARE
  v_pair refcursor;
  v_pair_rowcount integer;
  batch numeric[];
  batch_size varchar(3) := '2';
  five refcursor;
  v_fetched_batch numeric;
  v_five_rowcount integer;
  r record;
BEGIN
  <<again>>
  LOOP
    FOR pass IN 1 .. 2 LOOP
      CALL open_five(five);
      batch := '{}';
      WHILE cardinality(batch) < batch_size::numeric LOOP
        FETCH five INTO v_fetched_batch;
        EXIT WHEN NOT FOUND;
        batch := array_append(batch, v_fetched_batch);
      END LOOP;
      v_five_rowcount := coalesce(v_five_rowcount, 0) + cardinality(batch);
      RAISE NOTICE '%', concat('fetched ', v_five_rowcount);
      CLOSE five;
      five := NULL;
      v_five_rowcount := 0;
    END LOOP;
    EXIT again;
  END LOOP again;
  v_pair_rowcount := 0;
  FOR r IN SELECT level AS n FROM generate_series(1, 2) AS level LOOP
    v_pair_rowcount := v_pair_rowcount + 1;
    CALL pg_temp.block_c5ec_show(v_pair, v_pair_rowcount);
  END LOOP;
END;
$$;
