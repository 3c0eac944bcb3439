#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id), CONSTRAINT fk_buyer FOREIGN KEY (buyer_id) REFERENCES buyer (id) ON DELETE CASCADE ON UPDATE CASCADE);
INSERT INTO buyer VALUES (10,'r2',0),(20,'r2',4),(30,'r2',0),(40,'r2',4);
INSERT INTO sale VALUES (3,20,20),(6,10,10),(9,20,20),(12,NULL,80),(15,10,50),(18,20,70),(21,30,80),(24,20,30);

-- session A
BEGIN;
INSERT INTO sale VALUES (7,20,10);
#> + A buyer IS
#> + A buyer.PRIMARY S,REC_NOT_GAP (20)
#> + A sale IX
