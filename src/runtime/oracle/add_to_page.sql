-- HTP.PRN. The page is kept in settings of a few thousand characters each, since a setting is copied when it changes.
CREATE OR REPLACE FUNCTION plport.add_to_page(value text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  last_part CONSTANT integer := concat('0', current_setting('plport.page_parts', TRUE));
  part CONSTANT text := concat(current_setting('plport.page_' || last_part, TRUE), value);
BEGIN
  PERFORM set_config('plport.page_' || last_part, part, FALSE);
  IF octet_length(part) > 8000 THEN
    PERFORM set_config('plport.page_parts', (last_part + 1)::text, FALSE);
  END IF;
END;
$$;

-- What HTP has printed since the last call. The application sends this to the browser.
CREATE OR REPLACE FUNCTION plport.take_page() RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  page text := '';
BEGIN
  FOR part IN 0..concat('0', current_setting('plport.page_parts', TRUE))::integer LOOP
    page := page || coalesce(current_setting('plport.page_' || part, TRUE), '');
    PERFORM set_config('plport.page_' || part, '', FALSE);
  END LOOP;
  PERFORM set_config('plport.page_parts', '', FALSE);
  RETURN page;
END;
$$;
