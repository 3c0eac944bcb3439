#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  PRIMARY KEY (id)
);
CREATE TABLE q (
  p_id INT
);
INSERT INTO p (id) VALUES (4), (6);
INSERT INTO q (p_id) VALUES (8), (12), (13), (8), (8), (13), (9);

-- session A
BEGIN;
DELETE FROM q WHERE NOT EXISTS (SELECT 1 FROM p WHERE p.id = q.p_id AND p.id > 9);
#> plan q ALL
#> plan <subquery2> eq_ref <auto_distinct_key> (Using where; Not exists)
#> plan p range PRIMARY (Using where; Using index)
#> + A p IS
#> + A p.PRIMARY S (supremum pseudo-record)
#> + A q IX
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (ROW_ID)
#> + A q.GEN_CLUST_INDEX X (supremum pseudo-record)
