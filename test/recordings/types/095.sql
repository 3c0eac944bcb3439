#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'élan',1),(2,'kiwi',0),(3,'fig',4),(4,'a_b',2),(5,'가나',0),(6,'Date',3),(7,'fig',4),(8,'lemon',3),(9,'Date',3),(10,'pear',2),(11,'fig',1),(12,'fig',3),(13,'cherry',2),(14,'a-b',3),(15,'사과',1),(16,'kiwi',4);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'BANANA';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.idx_k X,GAP ('Date', 6)
