CREATE TABLE attempt (n integer);
CREATE TABLE booking (seat integer PRIMARY KEY);
CREATE PROCEDURE book(p_n integer, OUT is_booked boolean) LANGUAGE plpgsql AS $$
BEGIN
  is_booked := false;
  BEGIN
    INSERT INTO attempt VALUES (p_n);
  EXCEPTION WHEN OTHERS THEN RETURN;
  END;
  BEGIN
    INSERT INTO booking VALUES (p_n - sign(p_n % 10)::integer + 1);
    is_booked := true;
  EXCEPTION WHEN OTHERS THEN RETURN;
  END;
END $$;
CREATE PROCEDURE work(OUT result numeric) LANGUAGE plpgsql AS $$
DECLARE
  refused integer := 0;
  is_booked boolean;
BEGIN
  FOR i IN 1 .. 30000 LOOP
    CALL book(i, is_booked);
    IF NOT is_booked THEN refused := refused + 1; END IF;
  END LOOP;
  SELECT count(*) + refused INTO result FROM attempt;
END $$;
