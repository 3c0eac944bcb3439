#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,'Grape',2),(2,'Banana',3),(3,'plum',0),(4,'a1',1),(5,'mango',4),(6,'fig',0),(7,'Date',1),(8,'a-b',4),(9,'élan',2),(10,'사과',2),(11,'pear',1),(12,'lemon',4),(13,'가나',0),(14,'apple',3);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'a-b';
#> plan entry range PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP ('a-b')
