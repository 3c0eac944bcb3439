#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'Peach',2),(2,'사과',0),(3,'pear',4),(4,'a_b',2),(5,'a_b',3),(6,'pear',0),(7,'plum',4),(8,'Banana',3),(9,'Banana',4),(10,'a_b',2),(11,'fig',1),(12,'pear',1),(13,'apple',2),(14,'olive',4),(15,'cherry',1),(16,'사과',1);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'BANANA';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.idx_k X,GAP ('Banana', ROW_ID)
