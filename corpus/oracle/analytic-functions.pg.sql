CREATE TABLE reading (
  n integer CHECK (n::numeric(2) = n),
  site varchar(1),
  rank_key numeric,
  amount numeric,
  taken timestamp(0)
);

INSERT INTO reading
VALUES
  (1, 'a', 1, NULL, TIMESTAMP '2020-01-01'),
  (2, 'a', 1.0, 10, TIMESTAMP '2020-01-02'),
  (3, 'a', 1, 30, TIMESTAMP '2020-01-05'),
  (4, 'a', 2, NULL, TIMESTAMP '2020-01-06'),
  (5, 'b', 3, 10, NULL);

SELECT
  plport.statistic(
    'sum',
    plport.leading_values(
      array_agg(amount ORDER BY rank_key),
      array_agg(jsonb_build_array(rank_key) ORDER BY rank_key)
    )
  ),
  coalesce(
    cardinality(
      array_remove(
        plport.leading_values(
          array_agg(1 ORDER BY rank_key),
          array_agg(jsonb_build_array(rank_key) ORDER BY rank_key)
        ),
        NULL
      )
    ),
    0
  ),
  coalesce(
    cardinality(
      array_remove(
        plport.leading_values(
          array_agg(amount ORDER BY rank_key),
          array_agg(jsonb_build_array(rank_key) ORDER BY rank_key)
        ),
        NULL
      )
    ),
    0
  ),
  (array_agg(amount ORDER BY rank_key, amount DESC NULLS LAST))[1],
  (array_agg(site ORDER BY rank_key DESC, site))[1]
FROM reading;

SELECT
  n,
  plport.statistic(
    'sum',
    plport.leading_values(
      array_agg(n::numeric) OVER (
        PARTITION BY site
        ORDER BY rank_key DESC
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
      ),
      array_agg(jsonb_build_array(rank_key)) OVER (
        PARTITION BY site
        ORDER BY rank_key DESC
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
      )
    )
  ),
  first_value(amount) OVER (
    PARTITION BY site
    ORDER BY rank_key, amount
    ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
  ),
  coalesce(cardinality(array_remove(plport.distinct_values(array_agg(amount) OVER ()), NULL)), 0),
  plport.percentile_cont_of(
    array_agg(n::numeric) OVER (
      PARTITION BY site ORDER BY n::numeric ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    ),
    0.5
  )::numeric,
  plport.percentile_disc_of(
    array_agg(n) OVER (
      PARTITION BY site ORDER BY n DESC ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    ),
    0.5
  ),
  round(amount / nullif(sum(amount) OVER (), 0), 1),
  count(*) OVER (ORDER BY taken RANGE INTERVAL '1 day' PRECEDING)
FROM reading
ORDER BY n;

SELECT
  n,
  plport.first_known(amount) OVER (ORDER BY n),
  plport.last_known(amount) OVER (ORDER BY n),
  coalesce(
    plport.nth_from_end(
      array_agg(amount) FILTER (WHERE amount IS NOT NULL) OVER (
        ORDER BY n ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
      ),
      2
    ),
    -1
  ),
  plport.last_known(amount) OVER (ORDER BY n DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
  (array_agg(amount) FILTER (WHERE amount IS NOT NULL) OVER (ORDER BY n))[2],
  plport.nth_from_end(array_agg(n) OVER (ORDER BY n), 2)
FROM reading
ORDER BY n;

SELECT
  rank(20) WITHIN GROUP (ORDER BY amount),
  dense_rank(20) WITHIN GROUP (ORDER BY amount),
  cume_dist(20) WITHIN GROUP (ORDER BY amount)::numeric,
  percent_rank(20) WITHIN GROUP (ORDER BY amount)::numeric,
  nullif(
    array_to_string(
      plport.distinct_values(array_agg(plport.number_text(amount) ORDER BY amount DESC)),
      '+'
    ),
    ''
  ),
  string_agg(n::text, '' ORDER BY n),
  mode() WITHIN GROUP (ORDER BY amount),
  to_char(
    (to_timestamp(percentile_cont(0.5) WITHIN GROUP (ORDER BY extract(EPOCH FROM taken)))
      AT TIME ZONE 'UTC')::timestamp(0),
    'DD HH24'
  ),
  regr_slope(n::bigint * 2, n)::numeric,
  bit_or(n::bigint)
FROM reading;
