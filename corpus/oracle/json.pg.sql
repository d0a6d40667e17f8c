CREATE TABLE product (
  id integer CHECK (id::numeric(4) = id),
  price numeric(6, 2),
  made timestamp(0),
  note varchar(20),
  details text CHECK (plport.is_json(details))
);

INSERT INTO product
VALUES
  (
    1, 2.5, TIMESTAMP '2020-01-02', 'a "b"',
    '{"name": "pen", "size": {"cm": 14}, "tags": ["x", "y"], "reviews": [{"stars": 5}, {"stars": "bad"}], "gone": null}'
  ),
  (2, NULL, NULL, NULL, '{"name": "ink"}');

SELECT plport.compact_json(
  plport.without_null_members(
    json_build_object('id', id, 'price', trim_scale(price), 'made', made, 'note', note)
  )
)
FROM product
ORDER BY id;
SELECT plport.compact_json(
  json_build_object(
    'list',
    plport.without_null_members(json_build_array(id, trim_scale(price), NULL)),
    'raw',
    '[1, 2]'::json,
    'none',
    note
  )
)
FROM product
WHERE id = 2;
SELECT
  plport.compact_json(json_agg(trim_scale(price) ORDER BY id)),
  plport.compact_json(
    plport.without_null_members(json_agg(json_build_object('n', id) ORDER BY id DESC))
  )
FROM product;
SELECT plport.compact_json(json_object_agg(concat('k', id), trim_scale(price)))
FROM product
WHERE id = 1;

SELECT
  plport.attempted_number(
    plport.json_path_scalar(plport.parsed_json(details), '$.size.cm')
  )::numeric
    + 1,
  plport.json_path_scalar(plport.parsed_json(details), '$.size'),
  coalesce(
    plport.json_path_scalar(plport.parsed_json(details), '$.size'),
    CASE
      WHEN NOT jsonb_path_exists(plport.parsed_json(details), '$.size') THEN 'none'::text
      WHEN (
        NOT jsonb_path_exists(plport.parsed_json(details), '$.size')
        OR jsonb_path_query_first(plport.parsed_json(details), '$.size') = 'null'
      ) IS NOT TRUE
        THEN 'odd'::text
    END
  ),
  coalesce(
    plport.json_path_scalar(plport.parsed_json(details), '$.gone'),
    CASE
      WHEN (jsonb_path_query_first(plport.parsed_json(details), '$.gone') = 'null') IS NOT TRUE
        THEN 'lost'::text
    END
  ),
  plport.compact_json(
    plport.json_path_part(jsonb_path_query_array(plport.parsed_json(details), '$.tags'), 'never')
  ),
  plport.compact_json(
    plport.json_path_part(jsonb_path_query_array(plport.parsed_json(details), '$.name'), 'always')
  ),
  plport.compact_json(
    coalesce(
      plport.json_path_part(jsonb_path_query_array(plport.parsed_json(details), '$.tags'), 'never'),
      '[]'
    )
  ),
  plport.json_member_text(jsonb_path_query_array(plport.parsed_json(p.details), '$.name')) AS name
FROM product AS p
ORDER BY id;
SELECT id, plport.json_path_scalar(plport.parsed_json('no json'), '$.a')
FROM product
WHERE coalesce(
  jsonb_path_exists(
    plport.parsed_json(details),
    '$.reviews?(@.stars > $least)',
    jsonb_build_object('least', 4)
  ),
  FALSE
);
SELECT coalesce(
  plport.json_path_scalar(details::jsonb, '$.missing'),
  CASE
    WHEN (jsonb_path_query_first(details::jsonb, '$.missing') = 'null') IS NOT TRUE
      THEN plport.asserted(
        plport.json_path_scalar(details::jsonb, '$.missing'),
        jsonb_path_query_first(details::jsonb, '$.missing') = 'null',
        'JSON_VALUE found no single scalar of its type'
      )
  END
)
FROM product;
SELECT
  plport.compact_json(
    plport.json_merge_patch(
      plport.parsed_json('{"a": 1, "b": {"c": 2}}'),
      plport.parsed_json('{"a": null, "b": {"d": 3}}')
    )::json
  ),
  plport.compact_json('[1, 2]'::json)
WHERE plport.parsed_json('{"a":1}') = plport.parsed_json('{ "a": 1 }');

-- Nested paths are outer joins, and siblings give their rows one after the other.
SELECT p.id, t.*
FROM
  product AS p,
  LATERAL (
    SELECT
      plport.fitting_text(
        plport.json_path_scalar(level_1.item, '$."name"'),
        10
      )::varchar(10) AS name,
      CASE
        WHEN level_1.place IS NOT NULL
          THEN coalesce(jsonb_path_exists(level_1.item, '$.size'), FALSE)::integer
      END AS sized,
      plport.compact_json(
        plport.json_path_part(jsonb_path_query_array(level_1.item, '$.size'), 'never')
      ) AS box,
      plport.fitting_text(plport.json_path_scalar(level_2.item, '$'), 1)::varchar(1) AS tag,
      level_3.place AS n,
      CASE
        WHEN level_3.place IS NOT NULL
          THEN coalesce(
            plport.attempted_number(plport.json_path_scalar(level_3.item, '$.stars'))::numeric,
            CASE
              WHEN (jsonb_path_query_first(level_3.item, '$.stars') = 'null') IS NOT TRUE
                THEN (-1)::numeric
            END
          )
      END AS stars
    FROM jsonb_path_query(plport.parsed_json(p.details), '$') WITH ORDINALITY AS level_1 (item, place)
    LEFT JOIN (
      jsonb_path_query(level_1.item, '$.tags[*]') WITH ORDINALITY AS level_2 (item, place)
      FULL JOIN jsonb_path_query(level_1.item, '$.reviews[*]') WITH ORDINALITY AS level_3 (item, place) ON FALSE
    ) ON TRUE
  ) AS t
ORDER BY p.id, tag, n;
SELECT id, tag
FROM
  product,
  LATERAL (
    SELECT plport.json_path_scalar(level_1.item, '$') AS tag
    FROM (SELECT 1) AS always
    LEFT JOIN jsonb_path_query(
      plport.parsed_json(details),
      '$.tags[last]'
    ) WITH ORDINALITY AS level_1 (item, place) ON TRUE
  ) AS found
ORDER BY id;
SELECT
  date_trunc(
    'day',
    plport.json_timestamp(
      plport.json_path_scalar(plport.parsed_json('["2020-01-02T23:30:00-02:00"]'), '$[0]')
    )
  )::timestamp(0),
  upper(encode(convert_to(plport.compact_json(json_build_array(1)), 'UTF8'), 'hex'));
