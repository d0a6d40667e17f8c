CREATE TABLE birds (
  name varchar(10),
  eggs integer
);

INSERT INTO birds VALUES ('wren', 6);
INSERT INTO birds VALUES ('swift', 2);

CREATE TYPE pg_temp.block_1_layers_row AS (
  name varchar(10),
  eggs integer
);

DO $$
DECLARE
  bird pg_temp.block_1_layers_row;
  clutch jsonb := '{}';
  names text[];
  v_layers refcursor;
  v_layers_rowcount integer;
  v_layers_found boolean;
  v_fetched pg_temp.block_1_layers_row;
  v_row_count integer;
  v_total_count integer;
BEGIN
  OPEN v_layers FOR SELECT name, eggs FROM birds WHERE eggs >= 1 ORDER BY name;
  v_layers_rowcount := 0;
  LOOP
    FETCH v_layers INTO v_fetched;
    v_layers_found := FOUND;
    v_layers_rowcount := coalesce(v_layers_rowcount, 0) + FOUND::integer;
    IF FOUND THEN
      bird := v_fetched;
    END IF;
    EXIT WHEN NOT v_layers_found;
    clutch := coalesce(clutch, '{}') || jsonb_build_object(bird.name::text, bird.eggs);
  END LOOP;
  RAISE NOTICE '%',
    concat(
      v_layers_rowcount,
      ' ',
      bird.name,
      ' ',
      (plport.element(
        clutch,
        (SELECT min(key COLLATE "C") FROM jsonb_object_keys(clutch) AS key)::text
      )
        #>> '{}')::integer
    );
  CLOSE v_layers;
  v_layers := NULL;
  SELECT coalesce(array_agg(name::text), '{}')
  INTO names
  FROM (SELECT name FROM birds ORDER BY eggs) AS collected;
  GET DIAGNOSTICS v_row_count = ROW_COUNT;
  v_total_count := 0;
  FOR i IN 1 .. coalesce(cardinality(names), 0) LOOP
    DELETE FROM birds WHERE name = names[plport.subscript(i, cardinality(names))];
    GET DIAGNOSTICS v_row_count = ROW_COUNT;
    v_total_count := v_total_count + v_row_count;
  END LOOP;
  v_row_count := v_total_count;
  RAISE NOTICE '%', concat(v_row_count::text);
END;
$$;
