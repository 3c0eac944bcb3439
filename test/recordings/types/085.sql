#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(12) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'1084',2),(2,'1028',4),(3,'1042',0),(4,'1119',0),(5,'1105',3),(6,'1084',2),(7,'1126',0),(8,'1126',4),(9,'1112',1),(10,'1014',3),(11,'1070',1),(12,'1014',2),(13,'1063',0),(14,'1021',3),(15,'1119',4),(16,'1133',0);

-- session A
BEGIN;
DELETE FROM entry WHERE k > '1119' AND k < '1133';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (16)
#> + A entry.PRIMARY X,REC_NOT_GAP (7)
#> + A entry.PRIMARY X,REC_NOT_GAP (8)
#> + A entry.idx_k X ('1126', 7)
#> + A entry.idx_k X ('1126', 8)
#> + A entry.idx_k X ('1133', 16)
