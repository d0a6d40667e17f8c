-- A key that is added later, or has been dropped, does not tell rows apart.
CREATE TABLE readings (
  id integer NOT NULL,
  amount integer
);

INSERT INTO readings VALUES (1, 10), (1, 20), (2, 30);

WITH numbered AS (
  SELECT
    row_number() OVER (PARTITION BY id ORDER BY amount NULLS FIRST) AS place,
    readings.ctid AS row_key_1
  FROM readings
)
DELETE FROM readings AS target
USING numbered
WHERE target.ctid = numbered.row_key_1 AND numbered.place > 1;

ALTER TABLE readings ADD CONSTRAINT pk_readings PRIMARY KEY (id);
SELECT id, amount FROM readings ORDER BY id;
ALTER TABLE readings DROP CONSTRAINT pk_readings;
INSERT INTO readings VALUES (2, 40);

DELETE FROM readings
WHERE readings.ctid IN (SELECT readings.ctid FROM readings WHERE id = 2 LIMIT 1);

SELECT count(*)::integer FROM readings;

CREATE TABLE seats (
  line integer NOT NULL CONSTRAINT pk_seats PRIMARY KEY,
  seat integer NOT NULL,
  taken integer
);

ALTER TABLE seats DROP CONSTRAINT pk_seats;
ALTER TABLE seats ADD CONSTRAINT pk_seats PRIMARY KEY (line, seat);
INSERT INTO seats VALUES (1, 1, 0), (1, 2, 0);

CREATE OR REPLACE PROCEDURE takeseat()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  UPDATE seats
  SET taken = 1
  WHERE (seats.line, seats.seat) IN (
    SELECT seats.line, seats.seat FROM seats WHERE taken = 0 LIMIT 1
  );
END;
$$;

CALL takeseat();
SELECT sum(taken)::integer FROM seats;
