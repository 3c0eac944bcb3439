#> Recorded on MySQL 9.7.4
-- The rows that an offset skips are locked like the ones returned.
CREATE TABLE voucher (id INT NOT NULL PRIMARY KEY, code CHAR(4) NOT NULL, used TINYINT NOT NULL);
INSERT INTO voucher VALUES (10,'AAAA',0),(20,'BBBB',1),(30,'CCCC',0),(40,'DDDD',0),(50,'EEEE',0),(60,'FFFF',1),(70,'GGGG',0),(80,'HHHH',0),(90,'IIII',0);

-- session A
BEGIN;
SELECT id, code FROM voucher WHERE used = 0 ORDER BY id LIMIT 2, 2 FOR UPDATE;
#> plan voucher index PRIMARY (Using where)
#> row ["40","DDDD"]
#> row ["50","EEEE"]
#> + A voucher IX
#> + A voucher.PRIMARY X (10)
#> + A voucher.PRIMARY X (20)
#> + A voucher.PRIMARY X (30)
#> + A voucher.PRIMARY X (40)
#> + A voucher.PRIMARY X (50)
-- session B
BEGIN;
SELECT id, code FROM voucher ORDER BY id DESC LIMIT 1 OFFSET 1 FOR SHARE;
#> plan voucher index PRIMARY (Backward index scan)
#> row ["80","HHHH"]
#> + B voucher IS
#> + B voucher.PRIMARY S (80)
#> + B voucher.PRIMARY S (90)
#> + B voucher.PRIMARY S (supremum pseudo-record)
UPDATE voucher SET used = 1 WHERE id = 10;
#> plan voucher range PRIMARY (Using where)
#> waits
#> + B voucher IX
#> + B voucher.PRIMARY X,REC_NOT_GAP (10) WAITING
