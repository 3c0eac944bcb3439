#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,'Peach',3),(2,'kiwi',0),(3,'apple',3),(4,'a-b',2),(5,'a-b',1),(6,'lemon',1),(7,'élan',2),(8,'가나',0),(9,'lemon',1),(10,'mango',2),(11,'한글',0),(12,'kiwi',4),(13,'한글',2),(14,'pear',2),(15,'Date',2),(16,'plum',4);

-- session A
BEGIN;
SELECT * FROM entry WHERE k > 'élan' AND k < 'Grape' LOCK IN SHARE MODE;
#> plan entry range idx_k (Using index condition)
#> + A entry IS
#> + A entry.idx_k S ('kiwi', ROW_ID)
