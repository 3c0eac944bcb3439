#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE SET NULL);
INSERT INTO buyer VALUES (10,'r3',1),(20,'r2',0),(30,'r1',3),(40,'r2',2);
INSERT INTO sale VALUES (3,20,10),(6,30,50),(9,10,60),(12,30,10),(15,30,60),(18,30,80),(21,20,90),(24,20,90);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO sale VALUES (16,45,10);
#> error 1452
#> + A buyer IS
#> + A sale IX
