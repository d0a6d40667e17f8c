DO $$
DECLARE
  v_d citext := '{"name": "Ann", "tags": ["a"], "home": {"zip": 1}}';
BEGIN
  RAISE NOTICE '%', coalesce(plport.json_modify(v_d, '$.name', plport.json_string('B"o')), '');
  RAISE NOTICE '%', coalesce(plport.json_modify(v_d, '$.name', NULL::text), '');
  RAISE NOTICE '%', coalesce(plport.json_modify(v_d, 'strict $.home.zip', NULL::text), '');
  RAISE NOTICE '%',
    coalesce(
      plport.json_modify(plport.json_modify(v_d, 'append $.tags', '2'), '$.home.ok', TRUE::text),
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.json_modify(
        plport.json_modify('{}', '$.a', plport.json_part_at('[1]')),
        'append $.b',
        plport.json_string('[2]')
      ),
      ''
    );
  RAISE NOTICE '%', coalesce(plport.json_modify(v_d, '$.work.zip', '5'), '');
  RAISE NOTICE '%',
    '{'
      || concat_ws(
        ',',
        plport.json_string('a') || ':' || coalesce('1', 'null'),
        plport.json_string('b') || ':' || coalesce(NULL::text, 'null'),
        plport.json_string('c')
          || ':'
          || coalesce('[' || concat_ws(',', plport.json_string('x'), NULL::text) || ']', 'null')
      )
      || '}';
  RAISE NOTICE '%', coalesce(plport.json_path_exists(v_d, '$.tags[1]')::text, '');
END;
$$;

CREATE TABLE client (
  id integer,
  name citext CHECK (length(name) <= 10),
  city citext CHECK (length(city) <= 10)
);

CREATE TABLE sale (
  client integer,
  sold timestamp(3)
);

INSERT INTO client VALUES (1, 'a/b', 'Rome'), (2, 'c', NULL);
INSERT INTO sale
VALUES
  (1, TIMESTAMP '2020-01-02'),
  (1, TIMESTAMP '2020-01-03 04:05:06.120'),
  (2, TIMESTAMP '2020-01-04');

SELECT '['
  || string_agg(
    '{'
      || concat_ws(
        ',',
        '"Id":' || id,
        '"Home":'
          || nullif(
            '{' || concat_ws(',', '"City":' || plport.json_string("home.city")) || '}',
            '{}'
          ),
        '"Sales":' || sales
      )
      || '}',
    ','
  )
  || ']'
FROM (
  SELECT
    id,
    city AS "home.city",
    (
      SELECT '['
        || string_agg(
          '{' || concat_ws(',', '"Sold":' || plport.json_string(plport.iso_moment(sold, 3))) || '}',
          ','
        )
        || ']'
      FROM (SELECT sold FROM sale WHERE client = id ORDER BY sold NULLS FIRST) AS serialized
    ) AS sales
  FROM client
  ORDER BY id NULLS FIRST
) AS serialized;
SELECT '{"All":['
  || plport.nest_json(
    array_agg(
      ARRAY[
        '{' || concat_ws(',', '"Name":' || plport.json_string(name)) || '}',
        '{' || concat_ws(',', '"Client":' || client) || '}'
      ]
    ),
    's'
  )
  || ']}'
FROM (
  SELECT c.name, s.client
  FROM client AS c
  JOIN sale AS s ON s.client = c.id
  ORDER BY c.id NULLS FIRST
) AS serialized;
