#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k DECIMAL(10,2) NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,9.00,1),(2,20.25,0),(3,15.75,3),(4,-4.50,1),(5,15.75,1),(6,29.25,0),(7,13.50,3),(8,-4.50,3),(9,22.50,3),(10,29.25,3),(11,-4.50,2),(12,-9.00,2),(13,2.25,0),(14,24.75,0),(15,4.50,4),(16,4.50,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM entry WHERE k = 4.5;
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k X (0x8000000432, ROW_ID)
#> + A entry.idx_k X (0x8000000432, ROW_ID)
#> + A entry.idx_k X,GAP (0x8000000900, ROW_ID)
