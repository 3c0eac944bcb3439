#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'fig',1),(2,'apple',0),(3,'pear',1),(4,'apple',3),(5,'Peach',0),(6,'a-b',3),(7,'plum',1),(8,'a_b',4),(9,'가나',4),(10,'a-b',0),(11,'a-b',4),(12,'한글',1),(13,'fig',0),(14,'Date',3),(15,'a1',1),(16,'a-b',4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'olive' FOR SHARE;
#> plan entry ref idx_k
#> + A entry IS
