-- The modify method. PostgreSQL cannot change a document, so XPath tells where each node is, and its text is edited.
-- The actions are delete, replace, first, last, before, after and attribute; the content is XML.
CREATE OR REPLACE FUNCTION plport.xml_modify(value xml, action text, path text, content text DEFAULT NULL) RETURNS xml
LANGUAGE plpgsql STABLE AS $$
DECLARE
  document CONSTANT xml := plport.xml_document(value);
  tokens CONSTANT text[] := ARRAY(
    SELECT (regexp_matches(document::text, '(<!--(?:[^-]|-[^-])*-->|<!\[CDATA\[(?:(?!\]\]>).)*\]\]>|<(?:[^>"'']|"[^"]*"|''[^'']*'')*>|[^<]+)', 'g'))[1]
  );
  edited text[] := tokens;
  node record;
  opening integer;
  closing integer;
  depth integer;
  texts integer;
BEGIN
  IF value IS NULL THEN
    RAISE 'Mutator ''modify()'' cannot be called on a null value.' USING DETAIL = 'Msg 5302, Level 16, State 1';
  END IF;
  content := coalesce(content, '');
  FOR node IN
    SELECT * FROM XMLTABLE(path PASSING document COLUMNS
      element integer PATH 'count(ancestor-or-self::*) + count(ancestor-or-self::*[1]/preceding::*)',
      is_element boolean PATH 'boolean(self::*)',
      is_text boolean PATH 'boolean(self::text())',
      text_place integer PATH 'count(preceding-sibling::text()) + 1',
      name text PATH 'name()')
    LIMIT CASE WHEN action <> 'delete' THEN 1 END
  LOOP
    opening := (SELECT place FROM unnest(tokens) WITH ORDINALITY AS listed (token, place) WHERE token ~ '^<[^/!?]' OFFSET node.element - 1 LIMIT 1);
    closing := opening - 1;
    depth := 0;
    texts := 0;
    LOOP
      closing := closing + 1;
      depth := depth + CASE WHEN tokens[closing] LIKE '</%' THEN -1 WHEN tokens[closing] ~ '^<[^!?]' AND tokens[closing] NOT LIKE '%/>' THEN 1 ELSE 0 END;
      texts := texts + (depth = 1 AND tokens[closing] ~ '^([^<]|<!\[)')::integer;
      EXIT WHEN depth = 0 OR (node.is_text AND texts = node.text_place);
    END LOOP;
    IF node.is_text THEN
      opening := closing;
    END IF;
    IF NOT node.is_element AND NOT node.is_text THEN
      edited[opening] := regexp_replace(
        edited[opening],
        format('\s%s\s*=\s*("[^"]*"|''[^'']*'')', replace(node.name, '.', '\.')),
        CASE action WHEN 'replace' THEN format(' %s="%s"', node.name, replace(replace(content, '"', '&quot;'), '\', '\\')) ELSE '' END
      );
    ELSIF action = 'delete' THEN
      FOR place IN opening..closing LOOP
        edited[place] := '';
      END LOOP;
    ELSIF action = 'attribute' THEN
      edited[opening] := regexp_replace(tokens[opening], '\s*/?>$', '') || ' ' || content || substring(tokens[opening] FROM '/?>$');
    ELSIF action = 'before' THEN
      edited[opening] := content || tokens[opening];
    ELSIF action = 'after' THEN
      edited[closing] := tokens[closing] || content;
    ELSIF node.is_text THEN
      edited[opening] := content;
    ELSIF opening = closing THEN
      edited[opening] := format('%s>%s</%s>', rtrim(left(tokens[opening], -2)), content, node.name);
    ELSIF action = 'last' THEN
      edited[closing] := content || tokens[closing];
    ELSE
      edited := tokens[:opening] || content || tokens[CASE action WHEN 'first' THEN opening + 1 ELSE closing END:];
    END IF;
  END LOOP;
  RETURN regexp_replace(
    regexp_replace(array_to_string(edited, ''), '^<document>|</document>$|^<document/>$', '', 'g'),
    '(<[^/!?<>](?:[^<>]*[^/<>])?)></[^>]+>', '\1/>', 'g'
  );
END;
$$;
