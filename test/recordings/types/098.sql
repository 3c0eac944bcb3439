#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k CHAR(6) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,'c15',2),(2,'c25',1),(3,'c17',2),(4,'c14',3),(5,'c22',3),(6,'c29',1),(7,'c22',3),(8,'c13',2),(9,'c21',0),(10,'c27',1),(11,'c10',0),(12,'c10',1),(13,'c15',1),(14,'c10',1),(15,'c19',1),(16,'c20',1);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 'C12';
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.idx_k X,GAP ('c13   ', 8)
