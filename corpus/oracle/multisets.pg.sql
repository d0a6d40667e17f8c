CREATE OR REPLACE PROCEDURE pg_temp.block_2a6e_show(items numeric[])
LANGUAGE plpgsql
AS $$
DECLARE
  line varchar(50);
BEGIN
  FOR i IN 1 .. cardinality(items) LOOP
    line := nullif(concat(line, plport.number_text(items[i])), '');
  END LOOP;
  RAISE NOTICE '%', concat('[', line, ']');
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_2a6e_tell(holds boolean)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', CASE WHEN holds THEN 'yes' WHEN NOT holds THEN 'no' ELSE 'unknown' END;
END;
$$;

DO $$
DECLARE
  a numeric[] := ARRAY[1, 2, 2, 3]::numeric[];
  b numeric[] := ARRAY[2, 3, 3, 4]::numeric[];
BEGIN
  CALL pg_temp.block_2a6e_show(plport.multiset_of(a, 'union', b, FALSE));
  CALL pg_temp.block_2a6e_show(plport.multiset_of(a, 'union', b, TRUE));
  CALL pg_temp.block_2a6e_show(plport.multiset_of(a, 'intersect', b, FALSE));
  CALL pg_temp.block_2a6e_show(plport.multiset_of(a, 'except', b, FALSE));
  CALL pg_temp.block_2a6e_show(plport.multiset_of(a, 'except', b, TRUE));
  CALL pg_temp.block_2a6e_show(plport.multiset_of(a, 'except', a, FALSE));
  CALL pg_temp.block_2a6e_show(plport.multiset_of(b, 'union', '{}', TRUE));
  RAISE NOTICE '%', concat(cardinality(a));
  CALL pg_temp.block_2a6e_tell(plport.same_multiset(a, ARRAY[3, 2, 1, 2]::numeric[]) = TRUE);
  CALL pg_temp.block_2a6e_tell(plport.same_multiset(a, ARRAY[3, 2, 1, 1]::numeric[]) <> TRUE);
  CALL pg_temp.block_2a6e_tell(
    plport.same_multiset(ARRAY[1, NULL]::numeric[], ARRAY[1, NULL]::numeric[]) = TRUE
  );
  CALL pg_temp.block_2a6e_tell(
    TRUE IN (plport.same_multiset(a, b), plport.same_multiset(a, ARRAY[2, 2, 1, 3]::numeric[]))
  );
  CALL pg_temp.block_2a6e_tell(plport.is_submultiset(ARRAY[2, 2]::numeric[], a));
  CALL pg_temp.block_2a6e_tell(plport.is_submultiset(ARRAY[2, 2]::numeric[], b));
  CALL pg_temp.block_2a6e_tell(
    cardinality(a) = cardinality(plport.multiset_of(a, 'union', '{}', TRUE))
  );
  CALL pg_temp.block_2a6e_tell(NOT (4 = ANY (a)));
  CALL pg_temp.block_2a6e_tell(cardinality(ARRAY[]::numeric[]) = 0);
END;
$$;
