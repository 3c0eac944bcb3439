#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k BINARY(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,0x4c2c3c4c,3),(2,0x10203040,0),(3,0x6a324252,1),(4,0x512d3d4d,4),(5,0x60304050,2),(6,0x2e263646,4),(7,0x65314151,0),(8,0x562e3e4e,1),(9,0x29253545,0),(10,0x472b3b4b,0),(11,0x1f233343,0),(12,0x38283848,1),(13,0x1a223242,0),(14,0x15213141,0);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = 0x512d3d4d FOR UPDATE;
#> plan entry const uk_k
#> row ["4","Q-=M","4"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (4)
#> + A entry.uk_k X,REC_NOT_GAP (0x512D3D4D, 4)
