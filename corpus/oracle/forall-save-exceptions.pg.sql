-- line 2: note PL2110
-- line 22: note PL2110
-- line 38: note PL2110
CREATE TABLE seats (
  seat integer PRIMARY KEY,
  holder varchar(4) NOT NULL
);

DO $$
DECLARE
  places numeric[] := ARRAY[1, 2, 3, 1, 5]::numeric[];
  names text[] := ARRAY['Ann', 'Bartholomew', NULL, 'Dee', 'Eve']::text[];
  v_total_count integer;
  v_row_count integer;
  v_bulk_exceptions plport.bulk_error[] := '{}';
  v_inner_caught_context text;
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    v_bulk_exceptions := '{}';
    v_total_count := 0;
    v_row_count := 0;
    FOR i IN 1 .. coalesce(cardinality(places), 0) LOOP
      BEGIN
        INSERT INTO seats VALUES (places[i], names[plport.subscript(i, cardinality(names))]);
        GET DIAGNOSTICS v_row_count = ROW_COUNT;
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS v_inner_caught_context = PG_EXCEPTION_CONTEXT;
          v_bulk_exceptions := array_append(
            v_bulk_exceptions,
            ROW(
              i,
              abs(plport.sqlcode(plport.oracle_state(SQLSTATE, SQLERRM, v_inner_caught_context)))
            )::plport.bulk_error
          );
          v_row_count := 0;
      END;
      v_total_count := v_total_count + v_row_count;
      v_row_count := v_total_count;
    END LOOP;
    IF cardinality(v_bulk_exceptions) > 0 THEN
      v_caught := plport.error_of('UFF3D', 'ORA-24381');
      EXIT try;
    END IF;
    RAISE NOTICE 'not reached';
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%',
      concat(plport.sqlcode(v_caught.state, v_caught.message, v_caught.context), ' ', v_row_count);
    FOR i IN 1 .. cardinality(v_bulk_exceptions) LOOP
      RAISE NOTICE '%',
        concat(
          v_bulk_exceptions[i].error_index,
          ' ',
          plport.oracle_message(-v_bulk_exceptions[i].error_code)
        );
    END LOOP;
  END IF;
END;
$$;

-- The index of an error counts the passes, whatever the subscripts are.
DO $$
DECLARE
  wanted plport.map_page[] := '{}';
  v_changed seats;
  v_page plport.map_page;
  v_bulk_exceptions plport.bulk_error[] := '{}';
  v_iteration integer;
  v_inner_caught_context text;
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      v_changed := (plport.map_find(wanted, plport.map_key(10)))[1]::seats;
      v_changed.seat := 6;
      FOREACH v_page IN ARRAY plport.map_put(wanted, 10, v_changed::text) LOOP
        wanted[v_page.place] := v_page;
      END LOOP;
      v_changed := (plport.map_find(wanted, plport.map_key(10)))[1]::seats;
      v_changed.holder := 'Fay';
      FOREACH v_page IN ARRAY plport.map_put(wanted, 10, v_changed::text) LOOP
        wanted[v_page.place] := v_page;
      END LOOP;
      v_changed := (plport.map_find(wanted, plport.map_key(700)))[1]::seats;
      v_changed.seat := 5;
      FOREACH v_page IN ARRAY plport.map_put(wanted, 700, v_changed::text) LOOP
        wanted[v_page.place] := v_page;
      END LOOP;
      v_changed := (plport.map_find(wanted, plport.map_key(700)))[1]::seats;
      v_changed.holder := 'Gus';
      FOREACH v_page IN ARRAY plport.map_put(wanted, 700, v_changed::text) LOOP
        wanted[v_page.place] := v_page;
      END LOOP;
      v_bulk_exceptions := '{}';
    EXCEPTION
      WHEN OTHERS THEN
        v_caught.state := SQLSTATE;
        EXIT try;
    END;
    v_iteration := 0;
    BEGIN
      DECLARE
        i integer := plport.map_index(plport.map_first(wanted));
      BEGIN
        WHILE i IS NOT NULL LOOP
          v_iteration := v_iteration + 1;
          BEGIN
            BEGIN
              INSERT INTO seats
              VALUES (
                (plport.map_get(wanted, i)::seats).seat, (plport.map_get(wanted, i)::seats).holder
              );
            EXCEPTION
              WHEN OTHERS THEN
                GET STACKED DIAGNOSTICS v_inner_caught_context = PG_EXCEPTION_CONTEXT;
                v_bulk_exceptions := array_append(
                  v_bulk_exceptions,
                  ROW(
                    v_iteration,
                    abs(
                      plport.sqlcode(plport.oracle_state(SQLSTATE, SQLERRM, v_inner_caught_context))
                    )
                  )::plport.bulk_error
                );
            END;
          EXCEPTION
            WHEN OTHERS THEN
              v_caught.state := SQLSTATE;
              EXIT try;
          END;
          BEGIN
            i := plport.map_index(plport.map_next(wanted, i));
          EXCEPTION
            WHEN OTHERS THEN
              v_caught.state := SQLSTATE;
              EXIT try;
          END;
        END LOOP;
      END;
    EXCEPTION
      WHEN OTHERS THEN
        v_caught.state := SQLSTATE;
        EXIT try;
    END;
    IF cardinality(v_bulk_exceptions) > 0 THEN
      v_caught := plport.error_of('UFF3D', 'ORA-24381');
    END IF;
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%',
      concat(
        v_bulk_exceptions[plport.existing_index(1, cardinality(v_bulk_exceptions))].error_index,
        ' ',
        v_bulk_exceptions[plport.existing_index(1, cardinality(v_bulk_exceptions))].error_code
      );
  END IF;
END;
$$;

-- Without SAVE EXCEPTIONS it stops, and a handler keeps the passes before the error.
DO $$
DECLARE
  places numeric[] := ARRAY[7, 7, 8]::numeric[];
  v_total_count integer;
  v_row_count integer;
  v_caught_state text;
BEGIN
  <<try>>
  BEGIN
    v_total_count := 0;
    v_row_count := 0;
    FOR i IN coalesce(array_lower(places, 1), 1) .. coalesce(array_upper(places, 1), 0) LOOP
      BEGIN
        INSERT INTO seats VALUES (places[i], 'Hal');
      EXCEPTION
        WHEN unique_violation THEN
          v_caught_state := SQLSTATE;
          EXIT try;
      END;
      GET DIAGNOSTICS v_row_count = ROW_COUNT;
      v_total_count := v_total_count + v_row_count;
      v_row_count := v_total_count;
    END LOOP;
  END try;
  IF v_caught_state IS NOT NULL THEN
    RAISE NOTICE '%', concat('stopped after ', v_row_count);
  END IF;
END;
$$;

SELECT seat, holder FROM seats ORDER BY seat;
