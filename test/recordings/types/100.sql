#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(12) NOT NULL, qty INT NOT NULL, UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,'1133',3),(2,'1028',0),(3,'1119',0),(4,'1014',1),(5,'1042',4),(6,'1112',3),(7,'1105',2),(8,'1049',3),(9,'1070',0),(10,'1021',0),(11,'1056',0),(12,'1007',4),(13,'1000',3),(14,'1077',2);

-- session A
BEGIN;
DELETE FROM entry WHERE k = '1021';
#> plan entry range uk_k (Using where)
#> + A entry IX
#> + A entry.uk_k X,REC_NOT_GAP ('1021')
