#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k(3)));
INSERT INTO entry VALUES (1,'apple',1),(2,'fig',1),(3,'a-b',4),(4,'a-b',2),(5,'apple',3),(6,'Grape',1),(7,'élan',4),(8,'apple',1),(9,'가나',3),(10,'Date',0),(11,'mango',2),(12,'plum',1),(13,'fig',2),(14,'kiwi',0),(15,'lemon',1),(16,'a-b',1);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'pearl';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.idx_k X,GAP ('plu', 12)
