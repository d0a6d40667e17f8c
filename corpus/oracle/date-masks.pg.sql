CREATE TABLE event (
  at timestamp(0),
  mask varchar(40),
  written varchar(40)
);

INSERT INTO event
VALUES (TIMESTAMP '2021-03-02 00:04:05', 'fmDay, ddth Month fmHH24:MI', '04-JUL-55');

SELECT
  to_char(at, 'DD/MM/YYYY hh24:mi'),
  plport.date_text(at, mask),
  plport.date_text(at, 'SSSSS'),
  plport.date_text(at, 'Dd-Mm-Rr "at" HH AM')
FROM event;
SELECT
  plport.date_text(at, 'Ddspth'),
  plport.date_text(plport.text_date('123', 'J'), 'Jsp'),
  plport.date_text(at, 'YEAR'),
  plport.date_text(at, 'DS'),
  plport.date_text(at, 'Q/WW/D/DDD/J'),
  plport.date_text(at, 'SYYYY')
FROM event;
SELECT plport.date_text(TIMESTAMP '2020-01-01 10:00:00.1239', 'SSXFF3 FF9');

SELECT
  to_char(plport.text_date('31-12-75', 'DD-MM-RR'), 'YYYY'),
  to_char(plport.text_date('31-12-75', 'DD-MM-YY'), 'YYYY'),
  to_char(plport.text_date('31-12-2075', 'DD-MM-RR'), 'YYYY'),
  to_char(plport.text_date('490102', 'RRMMDD'), 'YYYY-MM-DD'),
  to_char(plport.text_date('5 March 2020', 'DD MM YYYY'), 'MM'),
  to_char(plport.default_date(written), 'YYYY'),
  to_char(plport.text_date('2020-01-01T01:02:03.123456789', 'YYYY-MM-DD"T"HH24:MI:SS.FF9'), 'FF6')
FROM event;
SELECT count(*)
WHERE plport.text_date('10:30', 'HH24:MI')
  = (plport.trunc_date(date_trunc('second', plport.server_time(statement_timestamp())), 'MM')
    + 10.5 / 24 * INTERVAL '1 day')::timestamp(0);

SELECT
  coalesce(plport.attempted_number('x'), (-1)::numeric),
  coalesce(plport.attempted_number('12'), 0::numeric)::numeric,
  to_char(
    coalesce(plport.attempted_date('2021-02-30', 'YYYY-MM-DD'), TIMESTAMP '2000-01-01'),
    'YYYY'
  ),
  ('1e3' IS NULL OR plport.attempted_number('1e3') IS NOT NULL)::integer,
  ('13/2020' IS NULL OR plport.attempted_date('13/2020', 'MM/YYYY') IS NOT NULL)::integer,
  to_char(date_trunc('second', TIMESTAMP '2020-01-01 23:59:59.9')::timestamp(0), 'DD SS');

-- Only the time of day may be missing, and nothing may follow.
CREATE TABLE typed_in (
  written varchar(20)
);

CREATE INDEX typed_in_day
  ON typed_in (
    plport.fixed_text_date(coalesce(nullif(substr(written, 1, 4), '')::text, '') || '01', 'YYYYMM')
  );

INSERT INTO typed_in VALUES ('2020'), ('2020-1-2'), ('2020-01-02 10:00 x'), ('20200102 10:00');

SELECT written
FROM typed_in
WHERE (
  written IS NULL
  OR plport.attempted_date(written, 'YYYY-MM-DD HH24:MI') IS NOT NULL
)::integer = 1
ORDER BY length(written);
SELECT
  plport.text_date('20200101101112123', 'YYYYMMDDHH24MISSFF3'),
  plport.text_date('1/2/2020 3,5', 'DD/MM/YYYY SSXFF');
SELECT plport.text_date('+2021-07-23 1', 'SYYYY-MM-DD HH24');
