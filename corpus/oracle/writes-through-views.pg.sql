CREATE TABLE grade (
  id integer PRIMARY KEY,
  bonus integer CHECK (bonus::numeric(4) = bonus)
);

CREATE TABLE worker (
  id integer PRIMARY KEY,
  grade_id integer CHECK (grade_id::numeric(4) = grade_id),
  pay integer CHECK (pay::numeric(6) = pay)
);

INSERT INTO grade VALUES (1, 5), (2, 7);
INSERT INTO worker (id, grade_id, pay) VALUES (1, 1, 100), (2, 2, 200), (3, 2, 300);

UPDATE worker AS w SET pay = w.pay + g.bonus FROM grade AS g WHERE g.id = w.grade_id AND w.id < 3;
SELECT id, pay FROM worker ORDER BY id;

-- The rows go from the table whose key the join preserves, wherever it stands.
DELETE FROM worker AS w USING grade AS g WHERE g.id = w.grade_id AND w.pay > 250;

CREATE VIEW paid (who, amount, extra) AS
SELECT w.id, w.pay, g.bonus FROM worker AS w, grade AS g WHERE g.id = w.grade_id;

UPDATE worker AS w SET pay = g.bonus FROM grade AS g WHERE g.id = w.grade_id AND w.id = 1;
UPDATE worker AS w SET pay = pay + g.bonus FROM grade AS g WHERE g.id = w.grade_id AND g.id = 2;
SELECT id, pay, (SELECT count(*) FROM grade) FROM worker ORDER BY id;
