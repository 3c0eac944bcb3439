#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'Grape',1),(2,'a_b',0),(3,'Peach',1),(4,'pear',0),(5,'cherry',2),(6,'olive',1),(7,'plum',1),(8,'mango',3),(9,'apple',1),(10,'사과',1),(11,'가나',3),(12,'Banana',1),(13,'한글',2),(14,'a1',1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM entry WHERE k LIKE 'p%' FOR UPDATE;
#> plan entry range uk_k (Using where)
#> row ["3","Peach","1"]
#> row ["4","pear","0"]
#> row ["7","plum","1"]
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP ('Peach')
#> + A entry.uk_k X,REC_NOT_GAP ('pear')
#> + A entry.uk_k X,REC_NOT_GAP ('plum')
