#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_bin NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'Grape',4),(2,'a1',2),(3,'cherry',1),(4,'a_b',3),(5,'lemon',1),(6,'pear',0),(7,'fig',1),(8,'Peach',4),(9,'a-b',1),(10,'olive',1),(11,'사과',2),(12,'가나',2),(13,'kiwi',3),(14,'apple',1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM entry WHERE k > '한글' AND k <= 'a-b';
#> plan (Impossible WHERE)
