#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) COLLATE utf8mb4_general_ci NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,'plum',0),(2,'olive',3),(3,'cherry',0),(4,'lemon',4),(5,'fig',2),(6,'élan',4),(7,'Grape',4),(8,'Banana',4),(9,'kiwi',2),(10,'pear',3),(11,'a-b',2),(12,'mango',3),(13,'사과',3),(14,'apple',3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'BANANA';
#> plan entry range PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP ('Banana')
