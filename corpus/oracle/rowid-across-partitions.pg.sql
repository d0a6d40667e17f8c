-- line 1: note PL2300
-- line 9: warning PL4003
-- line 15: warning PL4003
-- line 16: warning PL4003
CREATE TABLE readings (
  hour integer CHECK (hour::numeric(2) = hour),
  note varchar(10)
) PARTITION BY RANGE (hour);

CREATE TABLE readings_early PARTITION OF readings FOR VALUES FROM (MINVALUE) TO (12);

CREATE TABLE readings_late PARTITION OF readings FOR VALUES FROM (12) TO (24);

INSERT INTO readings VALUES (5, 'dawn');
INSERT INTO readings VALUES (5, 'dawn');
INSERT INTO readings VALUES (13, 'noon');
INSERT INTO readings VALUES (20, 'dusk');

-- The second row of each partition has the same place in it.
DELETE FROM readings AS a
WHERE concat(a.tableoid, a.ctid) > (
  SELECT min(concat(b.tableoid, b.ctid)) FROM readings AS b WHERE b.hour = a.hour
);

SELECT hour FROM readings ORDER BY hour;

DO $$
DECLARE
  found_at varchar;
BEGIN
  SELECT concat(tableoid, ctid) AS rowid INTO STRICT found_at FROM readings WHERE hour = 5;
  DELETE FROM readings WHERE concat(tableoid, ctid) = found_at;
END;
$$;

SELECT hour FROM readings ORDER BY hour;
