#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'Banana',4),(2,'mango',2),(3,'a1',3),(4,'사과',1),(5,'lemon',0),(6,'plum',1),(7,'Peach',0),(8,'pear',1),(9,'fig',4),(10,'가나',1),(11,'plum',0),(12,'한글',0),(13,'apple',3),(14,'fig',2),(15,'Grape',4),(16,'apple',3);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k > 'fig' AND k <= 'kiwi';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (15)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.idx_k X ('Grape', 15)
#> + A entry.idx_k X ('lemon', 5)
