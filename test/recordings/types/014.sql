#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k BINARY(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (id), UNIQUE KEY uk_k (k));
INSERT INTO entry VALUES (1,0x15213141,3),(2,0x24243444,4),(3,0x6f334353,4),(4,0x4c2c3c4c,4),(5,0x2e263646,0),(6,0x562e3e4e,4),(7,0x38283848,1),(8,0x60304050,3),(9,0x422a3a4a,4),(10,0x3d293949,1),(11,0x65314151,1),(12,0x10203040,2),(13,0x5b2f3f4f,3),(14,0x29253545,2);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = UNHEX('15213141') FOR UPDATE;
#> plan entry const uk_k
#> row ["1","\u0015!1A","3"]
#> + A entry IX
#> + A entry.PRIMARY X,REC_NOT_GAP (1)
#> + A entry.uk_k X,REC_NOT_GAP (0x15213141, 1)
