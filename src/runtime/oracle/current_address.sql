-- Where the row that was at an address is now. It is stable, so that a statement can go straight to that place.
CREATE OR REPLACE FUNCTION plport.current_address(relation regclass, address tid) RETURNS tid
LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
  IF (address::text::point)[0] >= pg_relation_size(relation) / current_setting('block_size')::integer THEN
    RETURN address;
  END IF;
  RETURN currtid2(relation::text, address);
END;
$$;

CREATE OR REPLACE FUNCTION plport.current_address(relation regclass, address text) RETURNS tid
LANGUAGE sql STABLE
RETURN plport.current_address(relation, address::tid);
