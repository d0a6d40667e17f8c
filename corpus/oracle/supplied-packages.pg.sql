-- line 30: warning PL4602
CREATE TABLE note (
  id integer CHECK (id::numeric(4) = id)
);

DO $$
DECLARE
  body varchar;
  bytes bytea;
  piece varchar(10);
  amount numeric(38) := 10;
BEGIN
  PERFORM plport.add_to_line('a');
  PERFORM plport.add_to_line(plport.number_text(0.5));
  RAISE NOTICE '%', plport.finish_line(NULL);
  PERFORM plport.add_to_line('b');
  RAISE NOTICE '%', plport.finish_line('c');

  body := ''::text;
  RAISE NOTICE '%', plport.finish_line(length(body)::text);
  body := plport.lob_appended(body, substr('abcdef', 1, 3));
  body := plport.lob_appended(body, 'XYZ');
  body := plport.lob_written(body, substr('!', 1, 1), 8);
  RAISE NOTICE '%', plport.finish_line(body);
  body := substr(body, 1, 5);
  IF 3 > length(body) THEN
    RAISE no_data_found;
  END IF;
  piece := substr(body, 3, amount::integer);
  amount := length(piece);
  RAISE NOTICE '%',
    plport.finish_line(
      nullif(
        concat(piece, amount, plport.lob_substr(body, 2, 2), plport.lob_substr(body, 32767, 5)),
        ''
      )
    );
  RAISE NOTICE '%',
    plport.finish_line(
      concat(
        plport.instr(body, 'X', 1, 1),
        ' ',
        plport.lob_compare(
          substr(body, 1, 2147483647::integer),
          substr('abcXY', 1, 2147483647::integer)
        )
      )
    );

  bytes := '';
  bytes := plport.lob_appended(bytes, decode('00FF10', 'hex'));
  RAISE NOTICE '%',
    plport.finish_line(
      concat(
        upper(encode(plport.lob_substr(bytes, 2, 2), 'hex')),
        ' ',
        plport.instr(
          plport.byte_characters(bytes),
          plport.byte_characters(decode('10', 'hex')),
          1,
          1
        )
      )
    );

  PERFORM set_config('application_name', concat('billing'), FALSE);
  PERFORM set_config('userenv.action', concat('close'), FALSE);
  PERFORM set_config('shop.tenant', concat('7'), FALSE);
  RAISE NOTICE '%',
    plport.finish_line(
      nullif(
        concat(
          current_setting('application_name', TRUE),
          current_setting('userenv.action', TRUE),
          current_setting('shop.tenant', TRUE)
        ),
        ''
      )
    );
  PERFORM setseed(hashtext(concat(42)) / 2147483648.0);
  amount := (floor(extract(EPOCH FROM clock_timestamp()) * 100) % 2147483648)::integer;
  IF plport.is_between(
      (floor(extract(EPOCH FROM clock_timestamp()) * 100) % 2147483648)::integer - amount,
      0,
      500
    )
    AND plport.call_stack() IS NOT NULL
  THEN
    RAISE NOTICE '%', plport.finish_line('timed');
  END IF;
END;
$$;

SELECT
  upper(
    encode(
      nullif(
        coalesce(decode('01', 'hex'), '')
          || coalesce(plport.raw_substr(decode('0A0B0C', 'hex'), -2, NULL), ''),
        ''
      ),
      'hex'
    )
  ),
  upper(encode(plport.raw_bits(decode('F0F1', 'hex'), 'xor', decode('FF', 'hex')), 'hex')),
  length(decode(repeat(encode(decode('AB', 'hex'), 'hex'), 3), 'hex')),
  ('x' || lpad(encode(int4send(-258), 'hex'), 8, '0'))::bit(32)::integer,
  nullif(convert_from(plport.base64_encode(convert_to('hi', 'UTF8')), 'UTF8'), '');
SELECT count(*)
WHERE plport.random_string('L', 12) ~ '^[a-z]{12}$'
  AND plport.random_between(5, 6) BETWEEN 5 AND 6
  AND abs(plport.random_normal()) < 10;
SELECT
  plport.simple_sql_name('a_1'),
  plport.qualified_sql_name('a.b'),
  plport.sql_object_name('note'),
  plport.enquote_literal('x');
SELECT plport.simple_sql_name('a; b');
SELECT plport.enquote_literal('it''s');
