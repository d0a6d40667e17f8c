CREATE TYPE pg_temp.block_e78a_crate AS (
  label varchar(20),
  packed timestamp(0),
  sizes integer[]
);

CREATE OR REPLACE PROCEDURE pg_temp.block_e78a_double(INOUT n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  n := n * 2;
END;
$$;

DO $$
DECLARE
  board text[] := ARRAY[
    ARRAY[1, 2]::integer[]::text, ARRAY[]::integer[]::text, ARRAY[3, 4, 5]::integer[]::text
  ]::text[];
  harvest plport.map_page[] := '{}';
  store plport.map_page[] := '{}';
  v_changed integer[];
  v_changed_2 plport.map_page[];
  v_page plport.map_page;
  v_n_argument numeric;
  v_changed_3 pg_temp.block_e78a_crate;
BEGIN
  v_changed := board[plport.subscript(2, cardinality(board))]::integer[];
  v_changed := array_append(v_changed, NULL);
  board[plport.subscript(2, cardinality(board))] := v_changed::text;
  v_changed := board[plport.subscript(2, cardinality(board))]::integer[];
  v_changed[plport.subscript(1, cardinality(v_changed))] := (board[plport.subscript(3, cardinality(board))]::integer[])[plport.subscript(
    3,
    cardinality(board[plport.subscript(3, cardinality(board))]::integer[])
  )]
    + 1;
  board[plport.subscript(2, cardinality(board))] := v_changed::text;
  v_changed := board[plport.subscript(1, cardinality(board))]::integer[];
  v_changed := trim_array(v_changed, 1);
  board[plport.subscript(1, cardinality(board))] := v_changed::text;
  RAISE NOTICE '%',
    concat(
      (board[plport.subscript(2, cardinality(board))]::integer[])[plport.subscript(
        1,
        cardinality(board[plport.subscript(2, cardinality(board))]::integer[])
      )],
      ' ',
      cardinality(board[plport.subscript(1, cardinality(board))]::integer[]),
      ' ',
      cardinality(board)
    );
  v_changed_2 := coalesce(
    (plport.map_find(harvest, plport.map_key(2020)))[1]::plport.map_page[],
    '{}'
  );
  FOREACH v_page IN ARRAY plport.map_put(v_changed_2, 'rye', 1.5::text) LOOP
    v_changed_2[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(harvest, 2020, v_changed_2::text) LOOP
    harvest[v_page.place] := v_page;
  END LOOP;
  v_changed_2 := coalesce(
    (plport.map_find(harvest, plport.map_key(2020)))[1]::plport.map_page[],
    '{}'
  );
  FOREACH v_page IN ARRAY plport.map_put(v_changed_2, 'oats {wet}', 2::text) LOOP
    v_changed_2[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(harvest, 2020, v_changed_2::text) LOOP
    harvest[v_page.place] := v_page;
  END LOOP;
  v_changed_2 := coalesce(
    (plport.map_find(harvest, plport.map_key(1999)))[1]::plport.map_page[],
    '{}'
  );
  FOREACH v_page IN ARRAY plport.map_put(v_changed_2, 'rye', 7::text) LOOP
    v_changed_2[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(harvest, 1999, v_changed_2::text) LOOP
    harvest[v_page.place] := v_page;
  END LOOP;
  v_n_argument := plport.map_get(plport.map_get(harvest, 2020)::plport.map_page[], 'rye')::numeric;
  CALL pg_temp.block_e78a_double(v_n_argument);
  v_changed_2 := coalesce(
    (plport.map_find(harvest, plport.map_key(2020)))[1]::plport.map_page[],
    '{}'
  );
  FOREACH v_page IN ARRAY plport.map_put(v_changed_2, 'rye', v_n_argument::text) LOOP
    v_changed_2[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(harvest, 2020, v_changed_2::text) LOOP
    harvest[v_page.place] := v_page;
  END LOOP;
  RAISE NOTICE '%',
    concat(
      plport.number_text(
        plport.map_get(plport.map_get(harvest, 2020)::plport.map_page[], 'rye')::numeric
      ),
      ' ',
      plport.map_first(plport.map_get(harvest, 2020)::plport.map_page[]),
      ' ',
      plport.map_count(
        plport.map_get(harvest, plport.map_index(plport.map_first(harvest)))::plport.map_page[]
      )
    );
  v_changed_3 := coalesce(
    (plport.map_find(store, plport.map_key('a')))[1]::pg_temp.block_e78a_crate,
    ROW('new, "a"', NULL, ARRAY[]::integer[])::pg_temp.block_e78a_crate
  );
  v_changed_3.packed := TIMESTAMP '2021-03-04';
  FOREACH v_page IN ARRAY plport.map_put(store, 'a', v_changed_3::text) LOOP
    store[v_page.place] := v_page;
  END LOOP;
  v_changed_3 := coalesce(
    (plport.map_find(store, plport.map_key('a')))[1]::pg_temp.block_e78a_crate,
    ROW('new, "a"', NULL, ARRAY[]::integer[])::pg_temp.block_e78a_crate
  );
  FOR v_added IN 1 .. 2 LOOP
    v_changed_3.sizes := array_append(v_changed_3.sizes, NULL);
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(store, 'a', v_changed_3::text) LOOP
    store[v_page.place] := v_page;
  END LOOP;
  v_changed_3 := coalesce(
    (plport.map_find(store, plport.map_key('a')))[1]::pg_temp.block_e78a_crate,
    ROW('new, "a"', NULL, ARRAY[]::integer[])::pg_temp.block_e78a_crate
  );
  v_changed_3.sizes[plport.subscript(2, cardinality(v_changed_3.sizes))] := 9;
  FOREACH v_page IN ARRAY plport.map_put(store, 'a', v_changed_3::text) LOOP
    store[v_page.place] := v_page;
  END LOOP;
  RAISE NOTICE '%',
    concat(
      (plport.map_get(store, 'a')::pg_temp.block_e78a_crate).label,
      ' ',
      to_char((plport.map_get(store, 'a')::pg_temp.block_e78a_crate).packed, 'YYYY'),
      ' ',
      (plport.map_get(store, 'a')::pg_temp.block_e78a_crate).sizes[plport.subscript(
        2,
        cardinality((plport.map_get(store, 'a')::pg_temp.block_e78a_crate).sizes)
      )]
    );
END;
$$;
