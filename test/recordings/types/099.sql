#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(12) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'1126',2),(2,'1133',3),(3,'1035',1),(4,'1042',3),(5,'1049',2),(6,'1000',1),(7,'1007',2),(8,'1084',3),(9,'1035',2),(10,'1119',0),(11,'1063',0),(12,'1084',0),(13,'1112',3),(14,'1042',1),(15,'1084',4),(16,'1091',4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM entry WHERE k IN (1007, 1021) FOR SHARE;
#> plan entry ALL (Using where)
#> row ["7","1007","2"]
#> + A entry IS
#> + A entry.PRIMARY S,REC_NOT_GAP (7)
