#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,'élan',0),(2,'kiwi',3),(3,'한글',3),(4,'a_b',2),(5,'fig',3),(6,'plum',2),(7,'가나',0),(8,'cherry',2),(9,'사과',2),(10,'lemon',0),(11,'a1',1),(12,'Peach',2),(13,'pear',2),(14,'Date',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'lemon';
#> plan entry range PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP ('lemon')
