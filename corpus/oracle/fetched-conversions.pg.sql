CREATE TABLE tides (
  day timestamp(0),
  metres numeric
);

INSERT INTO tides VALUES (TIMESTAMP '2020-01-02', 0.5);

CREATE OR REPLACE FUNCTION doubled(n numeric)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN n * 2;
END;
$$;

-- A date or a number that is fetched into text is written as Oracle writes it.
DO $$
DECLARE
  v_readings refcursor;
  open_days refcursor;
  shown varchar(20);
  height varchar(20);
  days text[];
  v_fetched_shown timestamp(0);
  v_fetched_height numeric;
  v_fetched_days timestamp(0);
BEGIN
  OPEN v_readings FOR SELECT day, metres FROM tides;
  FETCH v_readings INTO v_fetched_shown, v_fetched_height;
  IF FOUND THEN
    shown := to_char(v_fetched_shown, 'DD-MON-YY');
    height := plport.number_text(v_fetched_height);
  END IF;
  FETCH v_readings INTO v_fetched_shown, v_fetched_height;
  IF FOUND THEN
    shown := to_char(v_fetched_shown, 'DD-MON-YY');
    height := plport.number_text(v_fetched_height);
  END IF;
  RAISE NOTICE '%', concat(shown, ' ', height);
  OPEN open_days FOR SELECT day + INTERVAL '1 day' FROM tides;
  days := '{}';
  LOOP
    FETCH open_days INTO v_fetched_days;
    EXIT WHEN NOT FOUND;
    days := array_append(days, plport.within_length(to_char(v_fetched_days, 'DD-MON-YY'), 20));
  END LOOP;
  UPDATE tides SET metres = 0.25 RETURNING plport.number_text(metres) INTO height;
  RAISE NOTICE '%', concat(days[plport.subscript(1, cardinality(days))], ' ', height);
  height := plport.number_text(doubled(0.2));
  RAISE NOTICE '%', concat(height);
END;
$$;
