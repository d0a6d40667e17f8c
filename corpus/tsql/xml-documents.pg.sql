CREATE TABLE client (
  id integer,
  name citext CHECK (length(name) <= 10),
  city citext CHECK (length(city) <= 10)
);

CREATE TABLE sale (
  client integer,
  amount integer
);

INSERT INTO client VALUES (1, 'a&b', 'Rome'), (2, 'c', NULL);
INSERT INTO sale VALUES (1, 5), (1, 6), (2, 7);

SELECT (CASE
  WHEN count(*) > 0
    THEN xmlelement(
      NAME "All",
      xmlagg(
        xmlelement(
          NAME "C",
          xmlattributes("@id" AS id),
          CASE
            WHEN "who/@name" IS NOT NULL
              THEN xmlelement(NAME "Who", xmlattributes("who/@name" AS name))
          END,
          CASE
            WHEN "where/city" IS NOT NULL
              THEN xmlelement(NAME "Where", xmlforest("where/city" AS "City"))
          END
        )
      )
    )
END)::text
FROM (
  SELECT id AS "@id", name AS "who/@name", city AS "where/city" FROM client ORDER BY id NULLS FIRST
) AS serialized;
SELECT plport.nest_xml(
  array_agg(
    ARRAY[
      xmlelement(NAME "Client", xmlattributes(id AS "Id"))::text,
      xmlelement(NAME s, xmlattributes(amount AS "Amount"))::text
    ]
  )
)::text
FROM (
  SELECT client.id, s.amount
  FROM client
  JOIN sale AS s ON s.client = client.id
  ORDER BY 1 NULLS FIRST, 2 NULLS FIRST
) AS serialized;
SELECT plport.nest_xml(
  array_agg(
    ARRAY[
      xmlelement(NAME c, xmlforest(id AS "Id"))::text,
      xmlelement(NAME s, xmlforest(amount AS "Amount"))::text
    ]
  )
)::text
FROM (
  SELECT c.id, s.amount
  FROM client AS c
  JOIN sale AS s ON s.client = c.id
  WHERE c.id = 1
  ORDER BY 2 NULLS FIRST
) AS serialized;
SELECT xmlagg(
  xmlelement(
    NAME row,
    xmlattributes('http://www.w3.org/2001/XMLSchema-instance' AS "xmlns:xsi"),
    coalesce(xmlforest(city AS "City"), xmlelement(NAME "City", xmlattributes('true' AS "xsi:nil")))
  )
)::text
FROM (SELECT city FROM client WHERE id = 2) AS serialized;
SELECT string_agg(plport.xml_escape("data()"::text)::text, ' ')::xml::text
FROM (SELECT amount AS "data()" FROM sale ORDER BY amount NULLS FIRST) AS serialized;
SELECT plport.stuff(
  plport.xml_value(
    (
      SELECT xmlagg(plport.xml_escape(column1))
      FROM (SELECT ', ' || name FROM client ORDER BY id NULLS FIRST) AS serialized (column1)
    ),
    '/*'
  ),
  1,
  2,
  ''
);
SELECT xmlagg(
  xmlelement(NAME "s:C", xmlattributes('urn:shop' AS "xmlns:s"), xmlforest("s:id" AS "s:Id"))
)::text
FROM (SELECT id AS "s:id" FROM client WHERE id = 1) AS serialized;
