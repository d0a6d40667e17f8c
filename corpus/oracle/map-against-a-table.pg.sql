-- line 5: warning PL4615
-- The same scattered changes go to a block's array, a package's array and a table, which must then agree.
CREATE TABLE mirror (
  place integer PRIMARY KEY,
  item integer CHECK (item::numeric(6) = item)
);

CREATE SCHEMA IF NOT EXISTS kept;

CREATE OR REPLACE FUNCTION kept.items_store()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF current_setting('kept.items', TRUE) IS DISTINCT FROM 'ready' THEN
    PERFORM set_config('kept.items', 'ready', FALSE);
    PERFORM plport.store_map('kept.items', '{}');
  END IF;
  RETURN 'kept.items';
END;
$$;

CREATE OR REPLACE FUNCTION kept.items()
RETURNS plport.map_page[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN plport.stored_map(kept.items_store());
END;
$$;

CREATE OR REPLACE FUNCTION kept.set_items_value(new_value plport.map_page[])
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_map(kept.items_store(), new_value);
END;
$$;

DO $$
DECLARE
  items plport.map_page[] := '{}';
  seed numeric := 1;
  spot integer;
  before integer;
  wrong integer := 0;
  seen integer := 0;
  v_page plport.map_page;
  expected record;
BEGIN
  FOR step IN 1 .. 5000 LOOP
    seed := mod(seed * 48271, 2147483647);
    spot := mod(seed, 40000) - 20000;
    IF mod(step, 50) = 0 THEN
      FOREACH v_page IN ARRAY plport.map_delete(
        items,
        spot,
        (spot + mod(seed, 7) ^ 3)::integer
      ) LOOP
        items[v_page.place] := v_page;
      END LOOP;
      PERFORM plport.store_pages(
        kept.items_store(),
        plport.map_delete(kept.items_store(), spot, (spot + mod(seed, 7) ^ 3)::integer)
      );
      DELETE FROM mirror WHERE place BETWEEN spot AND spot + power(mod(seed, 7), 3::numeric);
    ELSE
      FOREACH v_page IN ARRAY plport.map_put(items, spot, step::text) LOOP
        items[v_page.place] := v_page;
      END LOOP;
      PERFORM plport.store_pages(
        kept.items_store(),
        plport.map_put(kept.items_store(), spot, step::text)
      );
      DELETE FROM mirror WHERE place = spot;
      INSERT INTO mirror VALUES (spot, step);
    END IF;
  END LOOP;
  spot := plport.map_index(plport.map_first(items));
  FOR expected IN SELECT * FROM mirror ORDER BY place LOOP
    IF spot = expected.place
      AND plport.map_get(items, spot)::integer = expected.item
      AND plport.map_get(kept.items_store(), spot)::integer = expected.item
      AND coalesce(
        plport.map_index(plport.map_prior(kept.items_store(), spot)),
        0.5
      ) = coalesce(before, 0.5)
    THEN
      seen := seen + 1;
    ELSE
      wrong := wrong + 1;
    END IF;
    before := spot;
    spot := plport.map_index(plport.map_next(items, spot));
  END LOOP;
  IF seen > 3000
    AND plport.map_count(items) = seen
    AND plport.map_count(kept.items_store()) = seen
    AND spot IS NULL
  THEN
    RAISE NOTICE '%', concat(wrong, ' wrong');
  END IF;
  FOREACH v_page IN ARRAY plport.map_delete(items, -20000, 20000) LOOP
    items[v_page.place] := v_page;
  END LOOP;
  FOREACH v_page IN ARRAY plport.map_put(items, 3, 1::text) LOOP
    items[v_page.place] := v_page;
  END LOOP;
  RAISE NOTICE '%',
    concat(
      plport.map_count(items),
      ' ',
      plport.map_index(plport.map_first(items)),
      ' ',
      plport.map_index(plport.map_last(items))
    );
END;
$$;
