CREATE TABLE light (
  kilos integer CHECK (kilos::numeric(3) = kilos)
);

CREATE TABLE heavy (
  kilos integer CHECK (kilos::numeric(3) = kilos)
);

WITH source_rows AS (
  SELECT level AS kilos FROM generate_series(1, 5) AS level
),
insert_1 AS (
  INSERT INTO light SELECT kilos FROM source_rows WHERE kilos < 3
)
INSERT INTO heavy
SELECT kilos::bigint * 10 FROM source_rows WHERE (kilos < 3) IS NOT TRUE AND kilos < 4;

DO $$
DECLARE
  more plport.map_page[] := '{}';
  v_page plport.map_page;
BEGIN
  FOREACH v_page IN ARRAY plport.map_put(more, 2, 7::text) LOOP
    more[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(more, 5, 8::text) LOOP
    more[v_page.place] := v_page;
  END LOOP;
  DECLARE
    i integer := plport.map_index(plport.map_first(more));
  BEGIN
    WHILE i IS NOT NULL LOOP
      INSERT INTO heavy VALUES (plport.map_get(more, i)::numeric);
      i := plport.map_index(plport.map_next(more, i));
    END LOOP;
  END;
END;
$$;

SELECT (SELECT sum(kilos) FROM light), (SELECT sum(kilos) FROM heavy);
