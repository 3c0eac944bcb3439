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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,100,5,4,'n1'),(30,110,10,4,'n2'),(40,130,5,2,'n3');

-- session C
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
-- session B
FLUSH TABLES WITH READ LOCK;
UNLOCK TABLES;
-- session A
INSERT INTO item (id) VALUES (32);
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (40)
