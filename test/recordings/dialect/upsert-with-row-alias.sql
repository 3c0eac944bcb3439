#> Recorded on MySQL 9.7.4
-- Daily counters upserted with a row alias, once with column aliases as well.
CREATE TABLE page_hits (day DATE NOT NULL, page_id INT NOT NULL, hits INT NOT NULL, peak INT NOT NULL, PRIMARY KEY (day, page_id), KEY ix_hits (hits));
INSERT INTO page_hits VALUES ('2024-05-01',1,40,9),('2024-05-01',2,7,3),('2024-05-02',1,12,4),('2024-05-02',5,3,1);

-- session A
BEGIN;
INSERT INTO page_hits (day, page_id, hits, peak) VALUES ('2024-05-02',1,5,6),('2024-05-02',3,2,2) AS new
  ON DUPLICATE KEY UPDATE hits = page_hits.hits + new.hits, peak = GREATEST(page_hits.peak, new.peak);
#> + A page_hits IX
#> + A page_hits.PRIMARY X,REC_NOT_GAP (1036450, 1)
INSERT INTO page_hits VALUES ('2024-05-01',2,1,1) AS new (d, p, h, k) ON DUPLICATE KEY UPDATE hits = hits + h;
#> + A page_hits.PRIMARY X,REC_NOT_GAP (1036449, 2)
SELECT day, page_id, hits, peak FROM page_hits WHERE hits BETWEEN 15 AND 20 FOR SHARE;
#> plan page_hits range ix_hits (Using index condition)
#> row ["2024-05-02","1","17","6"]
#> + A page_hits.ix_hits S (40, 1036449, 1)
#> + A page_hits.ix_hits S,GAP (17, 1036450, 1)
#> + A page_hits.ix_hits X,REC_NOT_GAP (17, 1036450, 1)
