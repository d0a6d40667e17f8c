-- line 1: warning PL2031
-- line 1: warning PL2031
-- line 6: warning PL2031
CREATE TABLE unit (
  node text,
  place text
);

INSERT INTO unit
VALUES ('/', NULL), ('/1/', plport.point_text(-0.25, 51.5)), ('/1/3/', NULL), ('/12/', NULL);

SELECT
  node::text,
  plport.hierarchy_level(node),
  plport.hierarchy_ancestor(node, 1),
  plport.coordinate(u.place, 2) AS lat,
  place::text
FROM unit AS u
WHERE starts_with(node, '/1/') = TRUE
ORDER BY 2 NULLS FIRST;

DO $$
DECLARE
  v_parent text := '/1/';
  v_first text := '/1/1/';
  v_second text := '/1/2/';
BEGIN
  RAISE NOTICE '%',
    coalesce(
      plport.hierarchy_descendant(v_parent, NULL, NULL)
        || plport.hierarchy_descendant(v_parent, v_second, NULL),
      ''
    );
  RAISE NOTICE '%',
    coalesce(
      plport.hierarchy_descendant(v_parent, v_first, v_second)
        || plport.hierarchy_reparented(v_first, v_parent, '/7/'),
      ''
    );
END;
$$;
