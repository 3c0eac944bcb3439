#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'plum',2),(2,'Date',0),(3,'olive',2),(4,'Banana',4),(5,'a_b',0),(6,'Grape',0),(7,'a1',2),(8,'Banana',0),(9,'한글',3),(10,'élan',1),(11,'Banana',2),(12,'plum',2),(13,'a1',2),(14,'olive',4),(15,'élan',3),(16,'plum',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'Date' FOR UPDATE;
#> plan entry ref idx_k
#> row ["2","Date","0"]
#> + A entry IX
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k X,REC_NOT_GAP ('Date', ROW_ID)
