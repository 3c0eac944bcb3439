#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(12) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'1105',3),(2,'1070',1),(3,'1063',2),(4,'1042',3),(5,'1126',1),(6,'1014',0),(7,'1035',1),(8,'1035',1),(9,'1091',0),(10,'1028',3),(11,'1049',1),(12,'1063',1),(13,'1112',0),(14,'1014',3),(15,'1014',4),(16,'1119',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 1014;
#> plan entry index PRIMARY (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (14)
#> + A entry.PRIMARY X,REC_NOT_GAP (15)
#> + A entry.PRIMARY X,REC_NOT_GAP (6)
