-- Text that is too long is an error, and so NULL.
SELECT
  plport.fitting_text(
    plport.json_path_scalar(plport.parsed_json('{"a":"abcd"}'), '$.a'),
    3
  )::varchar(3),
  plport.fitting_text(
    plport.json_path_scalar(plport.parsed_json('{"a":"abc"}'), '$.a'),
    3
  )::varchar(3),
  coalesce(
    plport.fitting_text(
      plport.json_path_scalar(plport.parsed_json('{"a":"abcd"}'), '$.a'),
      3
    )::varchar(3),
    CASE
      WHEN (jsonb_path_query_first(plport.parsed_json('{"a":"abcd"}'), '$.a') = 'null') IS NOT TRUE
        THEN '?'::text
    END
  );
SELECT *
FROM LATERAL (
  SELECT
    plport.fitting_text(plport.json_path_scalar(level_1.item, '$'), 3)::varchar(3) AS whole,
    plport.json_path_scalar(level_1.item, '$')::varchar(3) AS cut
  FROM jsonb_path_query(
    plport.parsed_json('["abcd"]'),
    '$[*]'
  ) WITH ORDINALITY AS level_1 (item, place)
) AS found;

-- Finding nothing and finding a scalar are two events.
SELECT
  CASE
    WHEN NOT jsonb_path_exists('{"a":1}'::jsonb, '$.b')
      THEN plport.compact_json(
        coalesce(
          plport.json_path_part(jsonb_path_query_array('{"a":1}'::jsonb, '$.b'), 'never'),
          '[]'
        )
      )
    ELSE plport.asserted(
      plport.compact_json(
        plport.json_path_part(jsonb_path_query_array('{"a":1}'::jsonb, '$.b'), 'never')
      ),
      plport.json_path_part(jsonb_path_query_array('{"a":1}'::jsonb, '$.b'), 'never') IS NOT NULL,
      'JSON_QUERY found no single part'
    )
  END,
  CASE
    WHEN NOT jsonb_path_exists('{"a":1}'::jsonb, '$.b')
      THEN plport.compact_json(
        plport.json_path_part(jsonb_path_query_array('{"a":1}'::jsonb, '$.b'), 'never')
      )
    ELSE plport.asserted(
      plport.compact_json(
        plport.json_path_part(jsonb_path_query_array('{"a":1}'::jsonb, '$.b'), 'never')
      ),
      plport.json_path_part(jsonb_path_query_array('{"a":1}'::jsonb, '$.b'), 'never') IS NOT NULL,
      'JSON_QUERY found no single part'
    )
  END,
  CASE
    WHEN NOT jsonb_path_exists(plport.parsed_json('{"a":1}'), '$.a')
      THEN plport.compact_json(
        coalesce(
          plport.json_path_part(
            jsonb_path_query_array(plport.parsed_json('{"a":1}'), '$.a'),
            'never'
          ),
          '[]'
        )
      )
    ELSE plport.compact_json(
      plport.json_path_part(jsonb_path_query_array(plport.parsed_json('{"a":1}'), '$.a'), 'never')
    )
  END,
  plport.compact_json(
    coalesce(
      plport.json_path_part(jsonb_path_query_array(plport.parsed_json('{"a":1}'), '$.b'), 'never'),
      '{}'
    )
  );

-- The table's clauses hold for the columns that have none.
SELECT *
FROM LATERAL (
  SELECT
    CASE
      WHEN level_1.place IS NOT NULL
        THEN coalesce(
          plport.attempted_number(plport.json_path_scalar(level_1.item, '$.a'))::numeric,
          CASE
            WHEN (
              NOT jsonb_path_exists(level_1.item, '$.a')
              OR jsonb_path_query_first(level_1.item, '$.a') = 'null'
            ) IS NOT TRUE
              THEN plport.asserted(
                plport.json_path_scalar(level_1.item, '$.a'),
                jsonb_path_query_first(level_1.item, '$.a') = 'null',
                'JSON_VALUE found no single scalar of its type'
              )::numeric
          END
        )
    END AS a,
    CASE
      WHEN level_1.place IS NOT NULL
        THEN plport.attempted_number(plport.json_path_scalar(level_1.item, '$.b'))::numeric
    END AS b
  FROM jsonb_path_query(
    '[{"a":1,"b":"x"},{}]'::jsonb,
    '$[*]'
  ) WITH ORDINALITY AS level_1 (item, place)
) AS found;

DO $$
DECLARE
  total numeric;
BEGIN
  SELECT sum(a)
  INTO STRICT total
  FROM LATERAL (
    SELECT CASE
      WHEN level_1.place IS NOT NULL
        THEN coalesce(
          plport.attempted_number(plport.json_path_scalar(level_1.item, '$.a'))::numeric,
          CASE
            WHEN (jsonb_path_query_first(level_1.item, '$.a') = 'null') IS NOT TRUE
              THEN plport.asserted(
                plport.json_path_scalar(level_1.item, '$.a'),
                jsonb_path_query_first(level_1.item, '$.a') = 'null',
                'JSON_VALUE found no single scalar of its type'
              )::numeric
          END
        )
    END AS a
    FROM jsonb_path_query(
      '[{"a":"x"},{"a":2}]'::jsonb,
      '$[*]'
    ) WITH ORDINALITY AS level_1 (item, place)
  ) AS found;
  RAISE NOTICE '%', concat(plport.number_text(total));
EXCEPTION
  WHEN OTHERS THEN
    RAISE NOTICE 'refused';
END;
$$;
