-- line 31: note PL2120
CREATE TABLE lambs (
  pen integer CHECK (pen::numeric(2) = pen),
  tag integer CHECK (tag::numeric(3) = tag)
);

INSERT INTO lambs SELECT mod(level, 3), level FROM generate_series(1, 7) AS level;

DO $$
DECLARE
  pens plport.map_page[] := plport.map_of(ARRAY[0, 1, 9, 2]::numeric[]::text[]);
  "none" numeric[] := ARRAY[]::numeric[];
  tags numeric[];
  picks plport.map_page[] := '{}';
  total numeric;
  name varchar(10) := 'lambs';
  v_bulk_rowcount plport.map_page[] := '{}';
  v_row_count integer;
  v_page plport.map_page;
  v_total_count integer;
  v_pass numeric[];
BEGIN
  v_bulk_rowcount := '{}';
  v_total_count := 0;
  v_row_count := 0;
  FOR i IN 1 .. coalesce(plport.map_count(pens), 0) LOOP
    UPDATE lambs SET tag = tag + 10 WHERE pen = plport.map_get(pens, i)::numeric;
    GET DIAGNOSTICS v_row_count = ROW_COUNT;
    FOREACH v_page IN ARRAY plport.map_put(v_bulk_rowcount, i, v_row_count::text) LOOP
      v_bulk_rowcount[v_page.place] := v_page;
    END LOOP;
    v_total_count := v_total_count + v_row_count;
    v_row_count := v_total_count;
  END LOOP;
  RAISE NOTICE '%',
    concat(
      v_row_count,
      ': ',
      plport.map_get(v_bulk_rowcount, 2)::integer,
      ' ',
      plport.map_get(v_bulk_rowcount, 3)::integer
    );
  v_bulk_rowcount := '{}';
  v_total_count := 0;
  FOR i IN coalesce(array_lower("none", 1), 1) .. coalesce(array_upper("none", 1), 0) LOOP
    DELETE FROM lambs WHERE pen = "none"[i];
    GET DIAGNOSTICS v_row_count = ROW_COUNT;
    FOREACH v_page IN ARRAY plport.map_put(v_bulk_rowcount, i, v_row_count::text) LOOP
      v_bulk_rowcount[v_page.place] := v_page;
    END LOOP;
    v_total_count := v_total_count + v_row_count;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(picks, 5, 4::text) LOOP
    picks[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(picks, 9, 1::text) LOOP
    picks[v_page.place] := v_page;
  END LOOP;
  tags := '{}';
  v_bulk_rowcount := '{}';
  v_total_count := 0;
  DECLARE
    v_place integer := plport.map_index(plport.map_first(picks));
  BEGIN
    WHILE v_place IS NOT NULL LOOP
      DECLARE
        i integer := plport.map_get(picks, v_place)::integer;
      BEGIN
        WITH written (value_1) AS (
          DELETE FROM lambs
          WHERE pen = plport.map_get(pens, plport.subscript(i, plport.map_extent(pens)))::numeric
          RETURNING tag
        )
        SELECT coalesce(array_agg(value_1::numeric), '{}')
        INTO v_pass
        FROM (SELECT * FROM written) AS collected;
        v_row_count := cardinality(v_pass);
        FOR v_place_2 IN 1 .. cardinality(v_pass) LOOP
          tags := array_append(tags, v_pass[v_place_2]);
        END LOOP;
        FOREACH v_page IN ARRAY plport.map_put(v_bulk_rowcount, i, v_row_count::text) LOOP
          v_bulk_rowcount[v_page.place] := v_page;
        END LOOP;
        v_total_count := v_total_count + v_row_count;
      END;
      v_place := plport.map_index(plport.map_next(picks, v_place));
    END LOOP;
  END;
  RAISE NOTICE '%',
    concat(
      cardinality(tags),
      ' ',
      plport.number_text(
        tags[plport.subscript(1, cardinality(tags))] + tags[plport.subscript(2, cardinality(tags))]
      ),
      ' ',
      plport.number_text(
        tags[plport.subscript(3, cardinality(tags))] + tags[plport.subscript(4, cardinality(tags))]
      ),
      ' ',
      plport.map_get(v_bulk_rowcount, 4)::integer
    );
  FOREACH v_page IN ARRAY plport.map_delete(pens, 3, 3) LOOP
    pens[v_page.place] := v_page;
  END LOOP;
  v_bulk_rowcount := '{}';
  v_total_count := 0;
  v_row_count := 0;
  DECLARE
    i integer := plport.map_index(plport.map_next(pens, 2 - 1));
  BEGIN
    WHILE i <= 4 LOOP
      EXECUTE 'INSERT INTO lambs VALUES ($1, 99)' USING plport.map_get(pens, i)::numeric;
      GET DIAGNOSTICS v_row_count = ROW_COUNT;
      FOREACH v_page IN ARRAY plport.map_put(v_bulk_rowcount, i, v_row_count::text) LOOP
        v_bulk_rowcount[v_page.place] := v_page;
      END LOOP;
      v_total_count := v_total_count + v_row_count;
      v_row_count := v_total_count;
      i := plport.map_index(plport.map_next(pens, i));
    END LOOP;
  END;
  RAISE NOTICE '%', concat(v_row_count);
  SELECT coalesce(array_agg(tag::numeric), '{}')
  INTO tags
  FROM (SELECT tag FROM lambs) AS collected;
  v_row_count := cardinality(tags);
  RAISE NOTICE '%', concat(v_row_count);
  WITH written AS (
    DELETE FROM lambs WHERE tag = 99 RETURNING *
  )
  SELECT sum(pen), count(*)
  INTO total, v_row_count
  FROM written AS lambs;
  RAISE NOTICE '%', concat(plport.number_text(total), ' ', v_row_count);
  -- COMMIT: made when the call ends.
  v_row_count := 0;
  RAISE NOTICE '%', v_row_count;
END;
$$;
