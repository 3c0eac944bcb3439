#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,'한글',3),(2,'mango',4),(3,'a1',1),(4,'Date',0),(5,'사과',1),(6,'plum',3),(7,'apple',3),(8,'fig',3),(9,'olive',1),(10,'a_b',1),(11,'kiwi',2),(12,'Grape',1),(13,'Peach',0),(14,'가나',2);

-- session A
BEGIN;
SELECT * FROM entry WHERE k >= 'Banana' AND k < 'Date' LOCK IN SHARE MODE;
#> plan entry range PRIMARY (Using where)
#> + A entry IS
#> + A entry.PRIMARY S,GAP ('Date')
