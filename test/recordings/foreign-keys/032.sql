#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE);
INSERT INTO buyer VALUES (10,'r1',1),(20,'r2',0),(30,'r1',4),(40,'r1',3);
INSERT INTO sale VALUES (3,10,10),(6,30,30),(9,30,90),(12,20,30),(15,30,70),(18,30,20),(21,10,90),(24,20,90);

-- session A
BEGIN;
INSERT INTO sale VALUES (22,35,10);
#> error 1452
#> + A buyer IS
#> + A buyer.PRIMARY S,GAP (40)
#> + A sale IX
#> + A sale.PRIMARY X,GAP (24)
