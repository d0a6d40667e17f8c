-- sysindexes, which lacks most columns of sys.indexes.
CREATE OR REPLACE VIEW plport.old_indexes AS
SELECT id, name, rowcnt, rows, 1 AS groupid,
  CASE WHEN is_primary_key THEN 1 ELSE 1 + row_number() OVER (PARTITION BY id, is_primary_key ORDER BY index_id)::integer END AS indid,
  CASE WHEN is_unique THEN 2 ELSE 0 END + CASE WHEN is_primary_key THEN 2048 WHEN is_unique_constraint THEN 4096 ELSE 0 END AS status,
  (SELECT indnkeyatts::integer FROM pg_index WHERE indexrelid = index_id::oid) AS keycnt
FROM plport.sys_indexes;
