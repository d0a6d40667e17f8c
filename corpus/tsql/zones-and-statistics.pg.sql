DO $$
DECLARE
  v_utc timestamp(0) := TIMESTAMP '2021-07-01 02:30';
BEGIN
  RAISE NOTICE '%',
    coalesce(
      to_char(
        plport.as_datetime(
          (v_utc AT TIME ZONE 'UTC') AT TIME ZONE plport.time_zone('Eastern Standard Time')
        ),
        'YYYY-MM-DD HH24:MI:SS'
      ),
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.datetimeoffset_text(
        plport.moment_in_zone(v_utc, plport.time_zone('India Standard Time')),
        plport.time_zone('India Standard Time'),
        0
      ),
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.offset_minutes(
        plport.moment_in_zone(v_utc, plport.time_zone('W. Europe Standard Time')),
        plport.time_zone('W. Europe Standard Time')
      )::text,
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.datepart(
        'day',
        (v_utc AT TIME ZONE '+01:00'::interval) AT TIME ZONE INTERVAL '-300 minutes'
      )::text,
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      to_char(
        plport.date_bucket(
          'month',
          5,
          DATE '2021-07-09'::timestamp,
          DATE '2021-01-10'::timestamp
        )::date,
        'YYYY-MM-DD'
      ),
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      to_char(plport.date_bucket('week', 1, DATE '2021-07-09'::timestamp)::date, 'YYYY-MM-DD'),
      ''
    );
  RAISE NOTICE '%', coalesce(plport.soundex('Robert') || plport.soundex('Lee'), '');
END;
$$;

SELECT DISTINCT
  g,
  plport.percentile_cont(array_agg(v::double precision) OVER (PARTITION BY g), 0.5, FALSE),
  plport.percentile_disc(array_agg(v) OVER (PARTITION BY g), 0.5, TRUE)
FROM (VALUES (1, 1), (1, 2), (1, NULL), (2, 7)) AS t (g, v)
ORDER BY g;
SELECT value, ordinal
FROM plport.string_split('b,,a', ',') WITH ORDINALITY AS string_split (value, ordinal)
ORDER BY ordinal NULLS FIRST;
SELECT count(*)::integer FROM plport.string_split('', ',') AS string_split (value);
