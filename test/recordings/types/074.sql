#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'lemon',2),(2,'élan',0),(3,'cherry',1),(4,'plum',0),(5,'a-b',1),(6,'a1',3),(7,'cherry',2),(8,'plum',3),(9,'a-b',2),(10,'fig',3),(11,'élan',4),(12,'élan',1),(13,'가나',3),(14,'pear',3),(15,'a-b',3),(16,'apple',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k LIKE 'pe%';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (14)
#> + A entry.idx_k X,REC_NOT_GAP ('pear', 14)
