CREATE TABLE shift (
  began timestamp(0),
  span interval
);

INSERT INTO shift
VALUES (
  (TIMESTAMP '2020-01-31' + 13::numeric / 24 * INTERVAL '1 day')::timestamp(0),
  plport.text_duration('-1 02:00:00')
);

SELECT
  plport.add_months(began, 1),
  plport.last_day(began + INTERVAL '1 day'),
  plport.next_day(began, 'MONDAY'),
  plport.months_between(TIMESTAMP '2020-04-30', began)
FROM shift;
SELECT
  date_trunc('day', began),
  plport.round_date(began),
  plport.trunc_date(began, 'IW'),
  plport.round_date(began, 'MM'),
  extract(DAY FROM began)
FROM shift;
SELECT
  began + span,
  plport.interval_text(span, 3, 0),
  plport.interval_text(
    round(1.5 * CASE WHEN lower('YEAR') = 'year' THEN 12 ELSE 1 END) * INTERVAL '1 month',
    9
  ),
  extract(DAY FROM justify_hours(INTERVAL '50 hours'))
FROM shift;
SELECT
  plport.plus_months(began, plport.text_months('1-0')) - plport.text_duration('P1DT1H'),
  began - plport.named_offset('EST') + plport.named_offset('PDT')
FROM shift;

SELECT
  plport.zoned_date_text(
    TIMESTAMP '2020-06-01 12:00:00' AT TIME ZONE INTERVAL '+02:00',
    'HH24:MI TZH:TZM',
    'America/New_York'
  ),
  TIMESTAMPTZ '2020-06-01 12:00:00 -05:30' AT TIME ZONE 'UTC',
  extract(HOUR FROM TIMESTAMPTZ '2020-06-01 12:00:00 +02:00' AT TIME ZONE 'UTC'),
  plport.zoned_date_text(TIMESTAMPTZ '2020-06-01 12:00:00 +02:00', 'TZH', '+02:00')::numeric,
  date_trunc(
    'second',
    plport.text_zoned_date('2020-06-01 12:00 +09:00', 'YYYY-MM-DD HH24:MI TZH:TZM')
      AT TIME ZONE INTERVAL '-01:00'
  )::timestamp(0),
  plport.zoned_date_text(statement_timestamp(), 'TZH:TZM', 'Asia/Tokyo');

-- The same moment, in whichever zone it is shown.
SELECT count(*)
WHERE plport.utc_moment('2020-06-01T10:00:00') = TIMESTAMPTZ '2020-06-01 12:00:00 +02:00';
SELECT date_trunc('second', TIMESTAMP '2020-01-01 10:00:00.9') + INTERVAL '1 day';
