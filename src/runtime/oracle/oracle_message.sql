-- SQLERRM(code). The commonest errors have Oracle's words; the rest have those given.
CREATE OR REPLACE FUNCTION plport.oracle_message(code integer, words text DEFAULT NULL) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN code = 0 THEN 'ORA-0000: normal, successful completion'
  WHEN code = 1 THEN 'User-Defined Exception'
  WHEN code = 100 THEN 'ORA-01403: no data found'
  WHEN code > 0 THEN ' -' || code::text || ': non-ORACLE exception '
  ELSE 'ORA-' || lpad((-code)::text, 5, '0') || ': ' || CASE -code
    WHEN 1 THEN coalesce(words, 'unique constraint (.) violated')
    WHEN 54 THEN 'resource busy and acquire with NOWAIT specified or timeout expired'
    WHEN 60 THEN 'deadlock detected while waiting for resource'
    WHEN 942 THEN 'table or view does not exist'
    WHEN 955 THEN 'name is already used by an existing object'
    WHEN 1031 THEN 'insufficient privileges'
    WHEN 1402 THEN 'view WITH CHECK OPTION where-clause violation'
    WHEN 2289 THEN 'sequence does not exist'
    WHEN 8177 THEN 'can''t serialize access for this transaction'
    WHEN 1001 THEN 'invalid cursor'
    WHEN 1400 THEN coalesce(words, 'cannot insert NULL into ()')
    WHEN 1403 THEN 'no data found'
    WHEN 1422 THEN 'exact fetch returns more than requested number of rows'
    WHEN 1427 THEN 'single-row subquery returns more than one row'
    WHEN 1438 THEN 'value larger than specified precision allowed for this column'
    WHEN 1476 THEN 'divisor is equal to zero'
    WHEN 1722 THEN 'invalid number'
    WHEN 2290 THEN coalesce(words, 'check constraint (.) violated')
    WHEN 2291 THEN coalesce(words, 'integrity constraint (.) violated - parent key not found')
    WHEN 6501 THEN 'PL/SQL: program error'
    WHEN 6502 THEN 'PL/SQL: numeric or value error' || CASE
      WHEN words LIKE 'value too long%' THEN ': character string buffer too small'
      WHEN words LIKE 'invalid input syntax%' THEN ': character to number conversion error'
      WHEN words = 'numeric field overflow' THEN ': number precision too large'
      ELSE coalesce(substring(words FROM '^PL/SQL: numeric or value error(.*)'), '')
    END
    WHEN 6503 THEN 'PL/SQL: Function returned without value'
    WHEN 6511 THEN 'PL/SQL: cursor already open'
    WHEN 6530 THEN 'Reference to uninitialized composite'
    WHEN 6531 THEN 'Reference to uninitialized collection'
    WHEN 6532 THEN 'Subscript outside of limit'
    WHEN 6533 THEN 'Subscript beyond count'
    WHEN 6592 THEN 'CASE not found while executing CASE statement'
    WHEN 12899 THEN coalesce(words, 'value too large for column  (actual: , maximum: )')
    WHEN 24381 THEN 'error(s) in array DML'
    ELSE coalesce(words, '')
  END
END;
