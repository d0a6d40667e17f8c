-- One partition for each table, with the planner's estimate of its rows.
CREATE OR REPLACE VIEW plport.sys_partitions AS
SELECT oid::integer AS object_id, 1 AS index_id, 1 AS partition_number, greatest(reltuples, 0)::bigint AS rows, greatest(reltuples, 0)::bigint AS row_count
FROM pg_class WHERE relkind IN ('r', 'p') AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema', 'plport');
