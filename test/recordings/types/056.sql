#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'kiwi',0),(2,'élan',2),(3,'plum',1),(4,'plum',2),(5,'가나',4),(6,'pear',1),(7,'plum',1),(8,'fig',2),(9,'a1',3),(10,'lemon',1),(11,'kiwi',2),(12,'한글',0),(13,'élan',2),(14,'pear',4),(15,'lemon',3),(16,'lemon',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'a1' LOCK IN SHARE MODE;
#> plan entry ref idx_k
#> row ["9","a1","3"]
#> + A entry IS
#> + A entry.GEN_CLUST_INDEX S,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k S,REC_NOT_GAP ('a1', ROW_ID)
