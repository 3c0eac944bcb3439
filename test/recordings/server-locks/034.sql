#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,130,10,4,'n1'),(30,100,5,2,'n2'),(40,110,5,1,'n3');

-- session C
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session B
LOCK TABLES item WRITE;
#> waits
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","4"]
#> row ["30","2"]
#> row ["40","1"]
COMMIT;
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
-- session B
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
UNLOCK TABLES;
