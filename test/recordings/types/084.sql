#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'Grape',2),(2,'apple',2),(3,'élan',1),(4,'kiwi',0),(5,'élan',1),(6,'한글',4),(7,'fig',3),(8,'plum',2),(9,'Peach',3),(10,'élan',0),(11,'Date',1),(12,'plum',1),(13,'Date',3),(14,'cherry',4),(15,'fig',4),(16,'lemon',0);

-- session A
BEGIN;
SELECT * FROM entry WHERE LOWER(k) = 'fig' FOR UPDATE;
#> plan entry ALL (Using where)
#> row ["7","fig","3"]
#> row ["15","fig","4"]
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
