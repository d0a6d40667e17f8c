-- line 10: warning PL2031
SELECT value FROM generate_series(3, 2, -1) AS generate_series (value);
SELECT value FROM generate_series(0.0, 1.0, 0.5) AS generate_series (value);
SELECT value
FROM generate_series(
  3000000000::numeric::bigint,
  3000000000::numeric::bigint,
  CASE WHEN 3000000000::numeric::bigint > 3000000000::numeric::bigint THEN -1 ELSE 1 END
) AS generate_series (value);
SELECT
  CASE WHEN TIMESTAMP '2020-01-01' IS NOT NULL THEN 4 END,
  CASE WHEN TIMESTAMP '2020-01-01' IS NOT NULL THEN 6 END,
  CASE WHEN TIME '10:00' IS NOT NULL THEN 4 END,
  CASE WHEN 1::numeric(10, 4) IS NOT NULL THEN 4 END;

-- The UNION ignores case, though a UNION ALL comes after it.
SELECT count(*)::integer
FROM (
  SELECT 'a'::citext AS letter
  UNION
  SELECT 'A'::citext
  UNION ALL
  SELECT 'b'::citext
) AS letters;
SELECT
  substring(
    decode(substr(substring('0x4142'::text, '(?i)^(0x(?:[0-9a-f]{2})*)$'), 3), 'hex'),
    1,
    4
  ),
  substring(decode(substring('zz'::text, '(?i)^((?:[0-9a-f]{2})*)$'), 'hex'), 1, 4),
  substring(plport.to_utf16('AB'), 1, 4);
SELECT plport.try_datetime('20.01.02', 'ymd')::date, plport.to_datetime('20.01.02', 'ymd')::date;
SELECT plport.datediff(
  'hour',
  plport.try_datetimeoffset('2020-01-01 12:00 +02:00', 'mdy') AT TIME ZONE 'UTC',
  TIMESTAMPTZ '2020-01-01 12:00 +00:00' AT TIME ZONE 'UTC'
)::integer;
SELECT
  plport.try_cast(3000000::text, 'numeric(10, 4)')::numeric(10, 4),
  plport.within_datetime(
    plport.as_smalldatetime(plport.try_datetime('2100-01-01', 'mdy')),
    'smalldatetime'
  ),
  plport.within_datetime(DATE '0001-01-01'::timestamp(3), 'datetime');
