#> Recorded on MySQL 9.7.4
CREATE TABLE entry (id INT NOT NULL, k BINARY(4) NOT NULL, qty INT NOT NULL, PRIMARY KEY (k));
INSERT INTO entry VALUES (1,0x38283848,2),(2,0x472b3b4b,2),(3,0x6f334353,2),(4,0x65314151,0),(5,0x422a3a4a,4),(6,0x10203040,2),(7,0x512d3d4d,0),(8,0x5b2f3f4f,4),(9,0x562e3e4e,3),(10,0x2e263646,0),(11,0x3d293949,1),(12,0x1f233343,4),(13,0x33273747,3),(14,0x4c2c3c4c,1);

-- session A
BEGIN;
SELECT * FROM entry WHERE k = UNHEX('15213141') LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A entry IS
#> + A entry.PRIMARY S,GAP (0x1F233343)
