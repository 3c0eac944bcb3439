#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k BINARY(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), KEY idx_k (k));
INSERT INTO entry VALUES (1,0x60304050,1),(2,0x6a324252,4),(3,0x3d293949,0),(4,0x38283848,0),(5,0x5b2f3f4f,0),(6,0x1a223242,0),(7,0x1f233343,3),(8,0x10203040,1),(9,0x1a223242,1),(10,0x6a324252,0),(11,0x3d293949,2),(12,0x562e3e4e,4),(13,0x6a324252,3),(14,0x512d3d4d,0),(15,0x5b2f3f4f,4),(16,0x15213141,2);

-- session A
BEGIN;
UPDATE entry SET qty = qty + 1 WHERE k = 0x5b2f3f4f;
#> plan entry range idx_k (Using where)
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (15)
#> + A entry.PRIMARY X,REC_NOT_GAP (5)
#> + A entry.idx_k X (0x5B2F3F4F, 15)
#> + A entry.idx_k X (0x5B2F3F4F, 5)
#> + A entry.idx_k X,GAP (0x60304050, 1)
