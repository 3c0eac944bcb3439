#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'lemon',1),(2,'Grape',0),(3,'cherry',0),(4,'Date',1),(5,'한글',1),(6,'pear',1),(7,'가나',1),(8,'apple',3),(9,'kiwi',4),(10,'fig',0),(11,'Banana',0),(12,'plum',4),(13,'Peach',3),(14,'olive',4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k >= 'Date' AND k <= 'fig';
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP ('Date')
#> + A entry.uk_k X,REC_NOT_GAP ('fig')
