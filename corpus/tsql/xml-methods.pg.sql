CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (column1 citext)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_list xml := '<i>a</i><i>b &amp; c</i>';
BEGIN
  RETURN QUERY
    SELECT left(plport.xml_value(n, '/*'), 10)::citext
    FROM LATERAL unnest(xpath('/*/i', plport.xml_document(v_list))) AS t (n);
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;

CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (column1 integer, column2 citext, column3 integer, column4 citext)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_order xml := '<order id="7"><line sku="x"><qty>2</qty></line><line sku="y&quot;"><qty>3</qty></line></order>';
  v_sku citext := 'y"';
  v_place integer := 1;
BEGIN
  RAISE NOTICE '%',
    coalesce(
      plport.to_integer(plport.xml_value(v_order, 'count(/*/order/line)'))::integer::text,
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.to_integer(
        plport.xml_value(
          v_order,
          '(/*/order/line[@sku = ' || plport.xpath_literal(v_sku) || ']/qty)[1]'
        )
      )::integer::text,
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.to_integer(
        plport.xml_value(v_order, '(/*//qty/text())[' || v_place || '][1]')
      )::integer::text,
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      (cardinality(
        xpath('/*/order/line[qty > 2 and qty * 2 = 6]', plport.xml_document(v_order))
      ) > 0)::integer::text,
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      left(
        array_to_string(xpath('/*/order/line[1]/qty', plport.xml_document(v_order)), '')::xml::text,
        50
      ),
      ''
    );
  RETURN QUERY
    SELECT
      plport.to_integer(
        plport.xml_value(
          v_order,
          '((/*/order)[' || o.node_place || ']/line)[' || t.node_place || ']/../@id'
        )
      )::integer,
      left(plport.xml_value(l, '/*/*/@sku'), 5)::citext,
      plport.to_integer(plport.xml_value(l, '/*/*/qty[1]'))::integer,
      left(plport.xml_value(l, 'local-name(/*/*/.)'), 9)::citext
    FROM LATERAL unnest(
      xpath('/*/order', plport.xml_document(v_order))
    ) WITH ORDINALITY AS o (whole, node_place)
    CROSS JOIN LATERAL unnest(
      xpath('/*/*/line', plport.xml_document(whole))
    ) WITH ORDINALITY AS t (l, node_place);
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;

CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (column1 integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_named xml := '<a xmlns="urn:a"><b>5</b></a>';
BEGIN
  RETURN QUERY
    SELECT plport.to_integer(
      plport.xml_value(v_named, '(/*/*[local-name()="a"]/*[local-name()="b"])[1]')
    )::integer;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;
