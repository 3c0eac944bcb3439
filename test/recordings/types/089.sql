#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k BINARY(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,0x562e3e4e,0),(2,0x5b2f3f4f,0),(3,0x472b3b4b,3),(4,0x5b2f3f4f,4),(5,0x4c2c3c4c,1),(6,0x65314151,3),(7,0x33273747,2),(8,0x3d293949,2),(9,0x10203040,2),(10,0x6a324252,1),(11,0x33273747,4),(12,0x33273747,1),(13,0x1f233343,1),(14,0x512d3d4d,0),(15,0x10203040,0),(16,0x1f233343,4);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k > 0x562e3e4e AND k < 0x60304050;
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (2)
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.PRIMARY X,REC_NOT_GAP (6)
#> + A entry.idx_k X (0x5B2F3F4F, 2)
#> + A entry.idx_k X (0x5B2F3F4F, 4)
#> + A entry.idx_k X (0x65314151, 6)
