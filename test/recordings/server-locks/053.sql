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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,100,5,0,'n1'),(30,NULL,5,3,'n2'),(40,NULL,5,3,'n3');

-- session C
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
-- session B
LOCK TABLES item READ;
INSERT INTO item (id) VALUES (9000);
#> error 1099
UNLOCK TABLES;
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","0"]
#> row ["30","3"]
#> row ["40","3"]
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
COMMIT;
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
