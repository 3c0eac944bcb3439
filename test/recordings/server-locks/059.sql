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
INSERT INTO item VALUES (10,130,NULL,4,'n0'),(20,110,5,0,'n1'),(30,100,10,4,'n2'),(40,120,5,4,'n3');

-- session C
INSERT INTO item (id) VALUES (18);
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
INSERT INTO item (id) VALUES (33);
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
-- session B
LOCK TABLES item WRITE;
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["10"]
UNLOCK TABLES;
