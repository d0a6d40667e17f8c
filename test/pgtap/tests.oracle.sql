-- The first word of each name is the result that utPLSQL's documented behaviour gives it.
CREATE TABLE trail (id NUMBER, text VARCHAR2(30));
CREATE TYPE numbers AS TABLE OF NUMBER;
/
CREATE TYPE point AS OBJECT (x NUMBER, y NUMBER);
/
CREATE FUNCTION rows_of(a NUMBER, b NUMBER, text VARCHAR2 := 'x') RETURN SYS_REFCURSOR IS
  c SYS_REFCURSOR;
BEGIN
  OPEN c FOR SELECT a AS id, text AS label FROM dual UNION ALL SELECT b, text FROM dual;
  RETURN c;
END;
/
CREATE PACKAGE matching IS
  --%suite(Matchers)

  --%test
  PROCEDURE passed_values;

  --%test
  PROCEDURE passed_rows;

  --%test
  PROCEDURE failed_equal;

  --%test
  PROCEDURE failed_types;

  --%test
  PROCEDURE failed_types_negated;

  --%test
  PROCEDURE failed_nulls_unequal;

  --%test
  PROCEDURE failed_negated;

  --%test
  PROCEDURE failed_case;

  --%test
  PROCEDURE failed_null;

  --%test
  PROCEDURE failed_not_null;

  --%test
  PROCEDURE failed_true;

  --%test
  PROCEDURE failed_unknown_negated;

  --%test
  PROCEDURE failed_false;

  --%test
  PROCEDURE failed_greater;

  --%test
  PROCEDURE failed_greater_or_equal;

  --%test
  PROCEDURE failed_less;

  --%test
  PROCEDURE failed_less_or_equal;

  --%test
  PROCEDURE failed_between;

  --%test
  PROCEDURE failed_within;

  --%test
  PROCEDURE failed_like;

  --%test
  PROCEDURE failed_match;

  --%test
  PROCEDURE failed_fail;

  --%test
  PROCEDURE failed_rows;

  --%test
  PROCEDURE failed_row_order;

  --%test
  PROCEDURE failed_joined;

  --%test
  PROCEDURE failed_empty;

  --%test
  PROCEDURE failed_count;

  --%test
  PROCEDURE failed_contain;

  --%test
  PROCEDURE failed_object;

  --%test
  PROCEDURE failed_under_a_handler;

  --%test
  --%throws(-20002, -20001)
  PROCEDURE passed_throws;

  --%test
  --%throws(no_data_found)
  PROCEDURE passed_throws_by_name;

  --%test
  --%throws(-20001)
  PROCEDURE failed_throws_another;

  --%test
  --%throws(-20001)
  PROCEDURE failed_throws_none;

  --%test
  PROCEDURE error_raises;

  --%test
  --%disabled(not ready)
  PROCEDURE skipped_disabled;
END;
/
CREATE PACKAGE BODY matching IS
  PROCEDURE passed_values IS
  BEGIN
    ut.expect(1).to_equal(1.0);
    ut.expect('').to_(equal(CAST(NULL AS VARCHAR2)));
    ut.expect(1).not_to_equal(2);
    ut.expect('').to_be_null;
    ut.expect(1 = 1).to_be_true;
    ut.expect(DATE '2020-01-02').to_be_between(DATE '2020-01-01', DATE '2020-01-02');
    ut.expect(2).to_(be_less_or_equal(2));
    ut.expect(105).to_be_within_pct(5).of_(100);
    ut.expect('a_c').to_be_like('a#_%', '#');
    ut.expect('abc').to_match('^A', 'i');
  END;
  PROCEDURE passed_rows IS
  BEGIN
    ut.expect(rows_of(1, 2)).to_equal(rows_of(1, 2));
    ut.expect(rows_of(1, 2)).to_equal(rows_of(2, 1)).unordered;
    ut.expect(rows_of(1, 2, 'y')).to_(equal(rows_of(2, 1)).exclude('LABEL').join_by('ID'));
    ut.expect(rows_of(1, 2)).to_equal(rows_of(3, 4)).include(ut_varchar2_list('LABEL'));
    ut.expect(rows_of(1, 2)).not_to_be_empty();
    ut.expect(anydata.convertCollection(numbers(1, 2))).to_contain(anydata.convertCollection(numbers(2)));
  END;
  PROCEDURE failed_equal IS
  BEGIN
    ut.expect(0.1234567, 'nearly').to_equal(0.1234568);
  END;
  PROCEDURE failed_types IS
  BEGIN
    ut.expect(1).to_equal('1');
  END;
  PROCEDURE failed_types_negated IS
  BEGIN
    ut.expect(1).not_to_equal('2');
  END;
  PROCEDURE failed_nulls_unequal IS
  BEGIN
    ut.expect(CAST(NULL AS NUMBER)).to_equal(CAST(NULL AS NUMBER), FALSE);
  END;
  PROCEDURE failed_negated IS
  BEGIN
    ut.expect('a').not_to(equal('a'));
  END;
  PROCEDURE failed_case IS
  BEGIN
    ut.expect('a').to_equal('A');
  END;
  PROCEDURE failed_null IS
  BEGIN
    ut.expect(1).to_be_null;
  END;
  PROCEDURE failed_not_null IS
  BEGIN
    ut.expect('').to_be_not_null();
  END;
  PROCEDURE failed_true IS
  BEGIN
    ut.expect(1 = 2).to_be_true;
  END;
  PROCEDURE failed_unknown_negated IS
  BEGIN
    ut.expect(1 = NULL).not_to_be_true;
  END;
  PROCEDURE failed_false IS
  BEGIN
    ut.expect(TRUE).to_be_false;
  END;
  PROCEDURE failed_greater IS
  BEGIN
    ut.expect(2).to_be_greater_than(2);
  END;
  PROCEDURE failed_greater_or_equal IS
  BEGIN
    ut.expect(1).to_be_greater_or_equal(2);
  END;
  PROCEDURE failed_less IS
  BEGIN
    ut.expect(2).to_be_less_than(2);
  END;
  PROCEDURE failed_less_or_equal IS
  BEGIN
    ut.expect(3).to_be_less_or_equal(2);
  END;
  PROCEDURE failed_between IS
  BEGIN
    ut.expect(4).to_be_between(1, 3);
  END;
  PROCEDURE failed_within IS
  BEGIN
    ut.expect(4).to_be_within(1).of_(2);
  END;
  PROCEDURE failed_like IS
  BEGIN
    ut.expect('abc').to_be_like('b%');
  END;
  PROCEDURE failed_match IS
  BEGIN
    ut.expect('abc').to_match('^B', 'i');
  END;
  PROCEDURE failed_fail IS
  BEGIN
    ut.fail('first');
    ut.fail('second');
  END;
  PROCEDURE failed_rows IS
  BEGIN
    ut.expect(rows_of(1, 2)).to_equal(rows_of(1, 3));
  END;
  PROCEDURE failed_row_order IS
  BEGIN
    ut.expect(rows_of(1, 2)).to_equal(rows_of(2, 1));
  END;
  PROCEDURE failed_joined IS
  BEGIN
    ut.expect(rows_of(1, 2, 'y')).to_equal(rows_of(2, 1)).join_by('ID');
  END;
  PROCEDURE failed_empty IS
  BEGIN
    ut.expect(numbers(1)).to_be_empty;
  END;
  PROCEDURE failed_count IS
  BEGIN
    ut.expect(rows_of(1, 2)).to_have_count(3);
  END;
  PROCEDURE failed_contain IS
  BEGIN
    ut.expect(numbers(1, 2)).to_contain(numbers(3));
  END;
  PROCEDURE failed_object IS
  BEGIN
    ut.expect(anydata.convertObject(point(1, 2))).to_equal(anydata.convertObject(point(1, 3)));
  END;
  PROCEDURE failed_under_a_handler IS
  BEGIN
    ut.expect(1).to_equal(2); RAISE NO_DATA_FOUND;
  EXCEPTION WHEN OTHERS THEN NULL;
  END;
  PROCEDURE passed_throws IS
  BEGIN
    RAISE_APPLICATION_ERROR(-20001, 'no');
  END;
  PROCEDURE passed_throws_by_name IS
  BEGIN
    RAISE NO_DATA_FOUND;
  END;
  PROCEDURE failed_throws_another IS
  BEGIN
    RAISE ZERO_DIVIDE;
  END;
  PROCEDURE failed_throws_none IS
  BEGIN
    NULL;
  END;
  PROCEDURE error_raises IS
  BEGIN
    RAISE ZERO_DIVIDE;
  END;
  PROCEDURE skipped_disabled IS
  BEGIN
    ut.fail('not run');
  END;
END;
/
CREATE PACKAGE shop IS
  --%suite

  --%beforeall
  PROCEDURE open_shop;
  PROCEDURE note(text VARCHAR2);
  FUNCTION notes RETURN VARCHAR2;
END;
/
CREATE PACKAGE BODY shop IS
  PROCEDURE note(text VARCHAR2) IS BEGIN INSERT INTO trail SELECT COUNT(*), note.text FROM trail; END;
  PROCEDURE open_shop IS BEGIN note('shop'); END;
  FUNCTION notes RETURN VARCHAR2 IS
    result VARCHAR2(200);
  BEGIN
    SELECT LISTAGG(text, ' ') WITHIN GROUP (ORDER BY id) INTO result FROM trail;
    RETURN result;
  END;
END;
/
CREATE PACKAGE hooks IS
  --%suite
  --%suitepath(shop)
  --%beforeall(once)
  --%aftereach(tally)

  ended PLS_INTEGER := 0;
  PROCEDURE once;
  PROCEDURE own;
  PROCEDURE tally;
  PROCEDURE broken;

  --%beforeeach
  PROCEDURE every;

  --%test
  --%beforetest(own)
  --%tags(quick)
  PROCEDURE passed_in_order;

  --%context(Inside)

  --%beforeall
  PROCEDURE inside;

  --%test
  PROCEDURE passed_in_a_context;

  --%endcontext

  --%context(Broken)
  --%beforeall(broken)

  --%test
  PROCEDURE error_after_a_failed_hook;

  --%endcontext

  --%test
  --%rollback(manual)
  PROCEDURE passed_keeping;

  --%test
  PROCEDURE passed_after_keeping;

  --%test
  --%aftertest(broken)
  PROCEDURE error_in_aftertest;
END;
/
CREATE PACKAGE BODY hooks IS
  PROCEDURE once IS BEGIN shop.note('once'); END;
  PROCEDURE every IS BEGIN shop.note('every'); END;
  PROCEDURE inside IS BEGIN shop.note('inside'); END;
  PROCEDURE own IS BEGIN shop.note('own'); END;
  PROCEDURE tally IS BEGIN ended := ended + 1; END;
  PROCEDURE broken IS BEGIN RAISE ZERO_DIVIDE; END;
  PROCEDURE passed_in_order IS
  BEGIN
    ut.expect(shop.notes).to_equal('shop once every own');
  END;
  PROCEDURE passed_in_a_context IS
  BEGIN
    ut.expect(shop.notes).to_equal('shop once inside every');
  END;
  PROCEDURE error_after_a_failed_hook IS
  BEGIN
    NULL;
  END;
  PROCEDURE passed_keeping IS
  BEGIN
    ut.expect(ended).to_equal(2);
    ut.expect(shop.notes).to_equal('shop once every');
  END;
  PROCEDURE passed_after_keeping IS
  BEGIN
    ut.expect(shop.notes).to_equal('shop once every every');
  END;
  PROCEDURE error_in_aftertest IS
  BEGIN
    NULL;
  END;
END;
/
