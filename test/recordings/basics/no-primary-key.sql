#> Recorded on MySQL 9.7.4
-- Without any index the hidden clustered index is locked.
CREATE TABLE note (a INT, b INT);
INSERT INTO note VALUES (1,2),(2,3),(3,2);

-- session A
BEGIN;
UPDATE note SET b=5 WHERE b=3;
#> plan note ALL (Using where)
#> + A note IX
#> + A note.GEN_CLUST_INDEX X (ROW_ID)
#> + A note.GEN_CLUST_INDEX X (ROW_ID)
#> + A note.GEN_CLUST_INDEX X (ROW_ID)
#> + A note.GEN_CLUST_INDEX X (supremum pseudo-record)
