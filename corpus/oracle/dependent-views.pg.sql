CREATE TABLE tag (
  id integer CHECK (id::numeric(4) = id),
  label varchar(3)
);

CREATE VIEW short_tag AS
SELECT label FROM tag;

CREATE VIEW tag_count AS
SELECT count(label) AS n FROM short_tag;

COMMENT ON COLUMN tag_count.n IS 'Tags';

CALL plport.set_views_aside('tag');
ALTER TABLE tag ALTER COLUMN label TYPE varchar(10);
CALL plport.restore_views();
INSERT INTO tag VALUES (1, 'longer');
CALL plport.set_views_aside('short_tag');

SET client_min_messages = warning;
DROP VIEW IF EXISTS short_tag;
RESET client_min_messages;

CREATE VIEW short_tag AS
SELECT id, label FROM tag WHERE id > 0;

CALL plport.restore_views();
SELECT n FROM tag_count;

-- The views are invalid until the table is there again.
CALL plport.set_views_aside('tag');

DROP TABLE tag;

CREATE TABLE tag (
  label varchar(3),
  id integer CHECK (id::numeric(4) = id)
);

CALL plport.restore_views();
SELECT n FROM tag_count;
SELECT comments FROM plport.all_col_comments WHERE table_name = 'TAG_COUNT';

CALL plport.set_views_aside('tag');
DROP TABLE tag;
CALL plport.forget_view('tag_count');

SET client_min_messages = warning;
DROP VIEW IF EXISTS tag_count;
RESET client_min_messages;

CREATE TABLE tag (
  label varchar(3),
  id integer CHECK (id::numeric(4) = id)
);

CALL plport.restore_views();
SELECT view_name FROM plport.all_views;
