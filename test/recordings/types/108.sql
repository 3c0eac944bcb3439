#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'olive',4),(2,'a1',4),(3,'kiwi',0),(4,'가나',1),(5,'lemon',4),(6,'Date',4),(7,'apple',2),(8,'한글',2),(9,'a-b',2),(10,'a_b',0),(11,'사과',4),(12,'élan',2),(13,'Banana',2),(14,'cherry',2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'élan';
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (12)
#> + A entry.uk_k X,REC_NOT_GAP ('élan', 12)
