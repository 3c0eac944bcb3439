#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'lemon',2),(2,'한글',2),(3,'Grape',4),(4,'한글',1),(5,'a_b',0),(6,'한글',1),(7,'olive',3),(8,'pear',0),(9,'a1',2),(10,'fig',2),(11,'a-b',1),(12,'élan',2),(13,'plum',1),(14,'사과',3),(15,'pear',3),(16,'apple',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM entry WHERE k = 'Grape';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k X,REC_NOT_GAP ('Grape', ROW_ID)
