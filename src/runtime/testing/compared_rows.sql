-- Each row in the columns that count: as a key that holds their names and values, and as text.
CREATE OR REPLACE FUNCTION plport.compared_rows(given json[], exclude text[], include text[], any_column_order boolean, join_by text[])
RETURNS TABLE (place bigint, key jsonb, shown text, joined jsonb)
LANGUAGE sql IMMUTABLE AS $$
  SELECT place, kept.key, kept.shown, kept.joined
  FROM unnest(given) WITH ORDINALITY AS listed (item, place), LATERAL (
    SELECT
      jsonb_agg(jsonb_build_array(name, value) ORDER BY CASE WHEN any_column_order THEN name END, turn),
      string_agg(name || ' = ' || value, ', ' ORDER BY turn),
      jsonb_agg(value ORDER BY name) FILTER (WHERE name = ANY (join_by))
    FROM json_each(CASE json_typeof(item) WHEN 'object' THEN item ELSE json_build_object('value', item) END) WITH ORDINALITY AS cells (name, value, turn)
    WHERE (name = ANY (exclude)) IS NOT TRUE AND (name = ANY (include)) IS NOT FALSE
  ) AS kept (key, shown, joined)
$$;
