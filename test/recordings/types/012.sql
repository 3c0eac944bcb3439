#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'a_b',2),(2,'cherry',0),(3,'Grape',1),(4,'mango',0),(5,'a_b',2),(6,'가나',1),(7,'élan',3),(8,'élan',0),(9,'cherry',4),(10,'olive',0),(11,'apple',1),(12,'Grape',3),(13,'mango',0),(14,'fig',4),(15,'apple',0),(16,'fig',3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM entry WHERE k LIKE '%an%';
#> plan entry ALL (Using where)
#> + A entry IX
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X (supremum pseudo-record)
