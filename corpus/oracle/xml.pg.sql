CREATE TABLE book (
  id integer CHECK (id::numeric(4) = id),
  title varchar(20),
  printed timestamp(0),
  data xml
);

INSERT INTO book
VALUES
  (
    1,
    'A & B',
    TIMESTAMP '2020-01-02',
    xmlparse(DOCUMENT '<b lang="en"><p n="1">x &lt; y</p><p n="2"/></b>')
  ),
  (2, NULL, NULL, xmlparse(DOCUMENT '<b xmlns="urn:b"><p n="3">z</p></b>'));

SELECT nullif(
  xmlelement(
    NAME book,
    xmlattributes(id AS no),
    xmlforest(title AS "TITLE", printed::date AS "on"),
    ''
  )::text,
  ''
)
FROM book
ORDER BY id;
SELECT nullif(
  rtrim(
    nullif(
      plport.xml_extract(
        xmlagg(xmlelement(NAME "E", concat(id, ',')) ORDER BY id DESC),
        '//text()'
      )::text,
      ''
    ),
    ','
  ),
  ''
)
FROM book;
SELECT
  plport.xml_string(plport.xml_extract(data, '/b/p[1]')),
  plport.exists_node(data, '/b/q'),
  nullif(plport.xml_extract(b.data, '/b/p[2]/@n')::text, '')::numeric
FROM book AS b
WHERE id = 1;
SELECT plport.xml_string(
  plport.xml_extract(data, '/default_ns:b/default_ns:p', ARRAY[ARRAY['default_ns', 'urn:b']])
)
FROM book
WHERE id = 2;
SELECT plport.xml_string(plport.xml_extract(data, '/b/@lang'))::varchar(2)
FROM book
WHERE plport.xml_extract(data, '/b[@lang]') IS NOT NULL;

SELECT x.*
FROM
  book,
  LATERAL (
    SELECT
      nodes.place,
      nullif(nodes.n, '')::numeric AS n,
      coalesce(nullif(nodes.body, '')::varchar(9), '-') AS body
    FROM xmltable(
      '/b/p' PASSING data COLUMNS place FOR ORDINALITY, n text PATH '@n', body text PATH '.'
    ) AS nodes
  ) AS x;
SELECT x.n
FROM
  book,
  LATERAL (
    SELECT nullif(nodes.n, '')::numeric AS n
    FROM xmltable(
      xmlnamespaces('urn:b' AS default_ns),
      '/default_ns:b' PASSING data
      COLUMNS n text PATH 'default_ns:p/@n'
    ) AS nodes
  ) AS x;
