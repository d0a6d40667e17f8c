-- line 19: warning PL2301
-- line 23: note PL1150
CREATE TABLE parts (
  id integer CHECK (id::numeric(4) = id),
  code char(4),
  tag bytea,
  picture bytea,
  name varchar(10),
  key varchar(5),
  value numeric
);

INSERT INTO parts VALUES (1, 'ab', decode('0A0B', 'hex'), decode('0A0B', 'hex'), 'bolt', 'size', 8);

SELECT
  nullif(code, 'ab'),
  concat(rpad(nullif(code, 'x'), 4), '|'),
  CASE 'a ' WHEN 'a' THEN 'same' ELSE 'other' END
FROM parts;

-- A RAW is measured as its hexadecimal text, and a BLOB in bytes.
SELECT length(tag) * 2, length(picture), length(uuid_send(gen_random_uuid())) * 2, length(tag)
FROM parts;
SELECT
  upper(encode(nullif(coalesce(decode('FF', 'hex'), '') || coalesce(tag, ''), ''), 'hex')),
  plport.lob_substr('abcdef', 2.9, 1.9)
FROM parts;
SELECT
  lag(id::numeric, 1, 0.5::numeric) OVER (ORDER BY id),
  coalesce(
    plport.last_known(id) OVER (ORDER BY id DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
    0.5
  )
FROM parts;
SELECT
  trunc(1.55::numeric, trunc(1::numeric)::integer),
  plport.unmasked_number(translate('1,5', ',.', '.,'), '9D9')::numeric;
SELECT to_char(statement_timestamp()::timestamp(0), 'FF6'), left('AMERICA', 2);
SELECT
  plport.interval_text(
    round(plport.months_between(TIMESTAMP '2022-03-01', TIMESTAMP '2020-01-01'))
      * INTERVAL '1 month',
    2
  ),
  extract(
    YEAR FROM round(
      plport.months_between(
        date_trunc('second', TIMESTAMP '2020-01-01 00:00:00'),
        date_trunc('second', TIMESTAMP '2023-01-01 00:00:00')
      )
    )
      * INTERVAL '1 month'
  );

-- NAME and KEY are columns here.
SELECT
  nullif(
    rtrim(
      plport.xml_extract(xmlagg(xmlelement(NAME "E", concat(name, ','))), '//text()')::text,
      ','
    ),
    ''
  ),
  plport.compact_json(json_object_agg(key, trim_scale(value)))
FROM parts;
SELECT plport.compact_json(json_build_object(name, id, key, id)) FROM parts;

-- ALTER SESSION SET PLSQL_CCFLAGS = 'depth:-1';

DO $$
DECLARE
  "none" numeric := 0;
BEGIN
  RAISE NOTICE '%', concat(plport.number_text(plport.modulo(7, "none")));
END;
$$;
