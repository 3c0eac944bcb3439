#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k BINARY(4) NOT NULL, qty INT NOT NULL, KEY idx_k (k));
INSERT INTO entry VALUES (1,0x33273747,0),(2,0x472b3b4b,2),(3,0x4c2c3c4c,3),(4,0x5b2f3f4f,0),(5,0x15213141,1),(6,0x6f334353,0),(7,0x562e3e4e,4),(8,0x6a324252,3),(9,0x6a324252,3),(10,0x10203040,4),(11,0x29253545,1),(12,0x24243444,4),(13,0x33273747,1),(14,0x562e3e4e,4),(15,0x10203040,0),(16,0x6a324252,1);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = UNHEX('15213141') FOR SHARE;
#> plan entry ref idx_k (Using index condition)
#> row ["5","\u0015!1A","1"]
#> + A entry IS
#> + A entry.GEN_CLUST_INDEX S,REC_NOT_GAP (ROW_ID)
#> + A entry.idx_k S (0x15213141, ROW_ID)
#> + A entry.idx_k S,GAP (0x24243444, ROW_ID)
