#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k VARCHAR(30) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k(3)));
INSERT INTO entry VALUES (1,'olive',1),(2,'Peach',3),(3,'fig',0),(4,'a-b',4),(5,'plum',2),(6,'pear',4),(7,'plum',1),(8,'lemon',1),(9,'Peach',3),(10,'a1',4),(11,'apple',1),(12,'a-b',3),(13,'a-b',4),(14,'a1',1),(15,'Grape',3),(16,'mango',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM entry WHERE k = 'pearl' FOR SHARE;
#> plan entry ref idx_k (Using where)
#> + A entry IS
