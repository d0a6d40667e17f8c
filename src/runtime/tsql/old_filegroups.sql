-- sysfilegroups: all is in one.
CREATE OR REPLACE VIEW plport.old_filegroups AS SELECT 1 AS groupid, 'PRIMARY'::citext AS groupname;
