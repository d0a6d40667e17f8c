CREATE TABLE birds (
  name varchar(10),
  eggs integer CHECK (eggs::numeric(2) = eggs)
);

INSERT INTO birds VALUES ('wren', 6);
INSERT INTO birds VALUES ('swift', 2);

CREATE TYPE pg_temp.block_319d_layers_row AS (
  name varchar(10),
  eggs integer
);

DO $$
DECLARE
  v_layers refcursor;
  v_layers_rowcount integer;
  bird pg_temp.block_319d_layers_row;
  clutch plport.map_page[] := '{}';
  names text[];
  v_fetched_bird pg_temp.block_319d_layers_row;
  v_page plport.map_page;
  v_row_count integer;
  v_total_count integer;
BEGIN
  OPEN v_layers FOR SELECT name, eggs FROM birds WHERE eggs >= 1 ORDER BY name;
  v_layers_rowcount := 0;
  LOOP
    FETCH v_layers INTO v_fetched_bird;
    v_layers_rowcount := v_layers_rowcount + FOUND::integer;
    IF FOUND THEN
      bird := v_fetched_bird;
    END IF;
    EXIT WHEN NOT FOUND;
    FOREACH v_page IN ARRAY plport.map_put(clutch, bird.name, bird.eggs::text) LOOP
      clutch[v_page.place] := v_page;
    END LOOP;
  END LOOP;
  RAISE NOTICE '%',
    concat(
      v_layers_rowcount,
      ' ',
      bird.name,
      ' ',
      plport.map_get(clutch, plport.map_first(clutch))::integer
    );
  CLOSE v_layers;
  SELECT coalesce(array_agg(name::text), '{}')
  INTO names
  FROM (SELECT name FROM birds ORDER BY eggs) AS collected;
  v_row_count := cardinality(names);
  v_total_count := 0;
  v_row_count := 0;
  FOR i IN 1 .. coalesce(cardinality(names), 0) LOOP
    DELETE FROM birds WHERE name = names[i];
    GET DIAGNOSTICS v_row_count = ROW_COUNT;
    v_total_count := v_total_count + v_row_count;
    v_row_count := v_total_count;
  END LOOP;
  RAISE NOTICE '%', concat(v_row_count);
END;
$$;
