#> Recorded on MySQL 9.7.4
CREATE TABLE buyer (id INT PRIMARY KEY, region VARCHAR(8) NOT NULL, score INT NOT NULL, KEY idx_region (region));
CREATE TABLE sale (id INT PRIMARY KEY, buyer_id INT, total INT NOT NULL, KEY idx_buyer (buyer_id));
INSERT INTO buyer VALUES (10,'r3',3),(20,'r1',4),(30,'r3',2),(40,'r2',1),(50,'r1',2),(60,'r1',1),(70,'r3',1),(80,'r3',4);
INSERT INTO sale VALUES (3,50,30),(6,70,20),(9,10,40),(12,60,70),(15,20,20),(18,40,30),(21,10,70),(24,20,60),(27,40,10),(30,10,70),(33,20,80),(36,10,90),(39,20,50),(42,20,70),(45,50,60),(48,20,30);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT b.id, s.total FROM buyer b JOIN sale s ON s.buyer_id = b.id WHERE b.id BETWEEN 10 AND 85 FOR SHARE;
#> plan b index idx_region (Using where; Using index)
#> plan s ref idx_buyer
#> row ["20","20"]
#> row ["20","60"]
#> row ["20","80"]
#> row ["20","50"]
#> row ["20","70"]
#> row ["20","30"]
#> row ["50","30"]
#> row ["50","60"]
#> row ["60","70"]
#> row ["40","30"]
#> row ["40","10"]
#> row ["10","40"]
#> row ["10","70"]
#> row ["10","70"]
#> row ["10","90"]
#> row ["70","20"]
#> + A buyer IS
#> + A buyer.idx_region S,REC_NOT_GAP ('r1', 20)
#> + A buyer.idx_region S,REC_NOT_GAP ('r1', 50)
#> + A buyer.idx_region S,REC_NOT_GAP ('r1', 60)
#> + A buyer.idx_region S,REC_NOT_GAP ('r2', 40)
#> + A buyer.idx_region S,REC_NOT_GAP ('r3', 10)
#> + A buyer.idx_region S,REC_NOT_GAP ('r3', 30)
#> + A buyer.idx_region S,REC_NOT_GAP ('r3', 70)
#> + A buyer.idx_region S,REC_NOT_GAP ('r3', 80)
#> + A sale IS
#> + A sale.PRIMARY S,REC_NOT_GAP (12)
#> + A sale.PRIMARY S,REC_NOT_GAP (15)
#> + A sale.PRIMARY S,REC_NOT_GAP (18)
#> + A sale.PRIMARY S,REC_NOT_GAP (21)
#> + A sale.PRIMARY S,REC_NOT_GAP (24)
#> + A sale.PRIMARY S,REC_NOT_GAP (27)
#> + A sale.PRIMARY S,REC_NOT_GAP (3)
#> + A sale.PRIMARY S,REC_NOT_GAP (30)
#> + A sale.PRIMARY S,REC_NOT_GAP (33)
#> + A sale.PRIMARY S,REC_NOT_GAP (36)
#> + A sale.PRIMARY S,REC_NOT_GAP (39)
#> + A sale.PRIMARY S,REC_NOT_GAP (42)
#> + A sale.PRIMARY S,REC_NOT_GAP (45)
#> + A sale.PRIMARY S,REC_NOT_GAP (48)
#> + A sale.PRIMARY S,REC_NOT_GAP (6)
#> + A sale.PRIMARY S,REC_NOT_GAP (9)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 21)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 30)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 36)
#> + A sale.idx_buyer S,REC_NOT_GAP (10, 9)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 15)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 24)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 33)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 39)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 42)
#> + A sale.idx_buyer S,REC_NOT_GAP (20, 48)
#> + A sale.idx_buyer S,REC_NOT_GAP (40, 18)
#> + A sale.idx_buyer S,REC_NOT_GAP (40, 27)
#> + A sale.idx_buyer S,REC_NOT_GAP (50, 3)
#> + A sale.idx_buyer S,REC_NOT_GAP (50, 45)
#> + A sale.idx_buyer S,REC_NOT_GAP (60, 12)
#> + A sale.idx_buyer S,REC_NOT_GAP (70, 6)
