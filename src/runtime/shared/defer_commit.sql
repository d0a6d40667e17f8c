-- Notes that the work so far is meant to stay, though it is committed only when the transaction ends.
CREATE OR REPLACE FUNCTION plport.defer_commit() RETURNS text
LANGUAGE sql
RETURN set_config('plport.commit_deferred', 'on', TRUE);
