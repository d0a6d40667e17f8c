-- line 34: warning PL4610
DO $$
DECLARE
  ticket json := plport.json_container(
    '{"zone": 2, "seat": {"row": "F"}, "paid": true}'::json,
    'object'
  );
  stops json := '[]';
  seat json;
  names text[];
  nothing varchar(5);
BEGIN
  stops := plport.json_appended(stops, to_json('Ayr'::text));
  stops := plport.json_appended(stops, to_json(trim_scale(2.50)));
  stops := plport.json_appended(stops, 'null'::json);
  stops := plport.json_spliced(stops, 0, 0, to_json('Oban'::text));
  stops := plport.json_spliced(stops, 2, TRUE::integer, to_json(FALSE));
  stops := plport.json_spliced(stops, 1, 1);
  ticket := plport.json_put(ticket, 'zone', to_json(3));
  ticket := plport.json_put(ticket, 'stops', stops);
  ticket := plport.json_put(ticket, 'note', to_json(nothing));
  ticket := plport.json_put(ticket, 'sold', to_json(TIMESTAMP '2021-03-04'));
  ticket := plport.json_renamed(ticket, 'paid', 'settled');
  ticket := plport.json_renamed(ticket, 'absent', NULL);
  RAISE NOTICE '%', concat(plport.compact_json(ticket));
  seat := plport.json_of_kind(ticket -> 'seat', 'object');
  seat := plport.json_put(seat, 'row', to_json('G'::text));
  RAISE NOTICE '%',
    concat(
      plport.json_scalar_text(plport.json_of_kind(ticket -> 'seat', 'object') -> 'row'),
      plport.json_scalar_text(seat -> 'row')
    );
  names := ARRAY(SELECT json_object_keys(ticket));
  RAISE NOTICE '%',
    concat(
      names[plport.subscript(2, cardinality(names))],
      ' ',
      plport.json_size(ticket),
      ' ',
      plport.number_text(plport.attempted_number(plport.json_scalar_text(ticket -> 'zone')) + 1)
    );
  RAISE NOTICE '%',
    concat(
      to_char(
        date_trunc('second', plport.json_timestamp(plport.json_scalar_text(ticket -> 'sold'))),
        'YYYY/MM/DD'
      )
    );
  IF (
    ticket -> 'note' IS NOT NULL
    AND json_typeof(ticket -> 'note') = 'null'
    AND CASE plport.json_scalar_text(ticket -> 'settled')
      WHEN 'true' THEN TRUE
      WHEN 'false' THEN FALSE
    END
    AND plport.json_of_kind(ticket -> 'seat', 'array') IS NULL
  )
  THEN
    RAISE NOTICE '%',
      concat(plport.json_scalar_text(plport.json_of_kind(ticket -> 'stops', 'array') -> 0));
  END IF;
END;
$$;

-- A part that is changed after it was taken gets a warning.
CREATE OR REPLACE PROCEDURE mark_seat(INOUT ticket json)
LANGUAGE plpgsql
AS $$
DECLARE
  seat json := plport.json_of_kind(ticket -> 'seat', 'object');
BEGIN
  seat := plport.json_put(seat, 'taken', to_json(TRUE));
END;
$$;
