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
INSERT INTO item VALUES (10,130,NULL,4,'n0'),(20,110,10,3,'n1'),(30,120,NULL,0,'n2'),(40,100,10,2,'n3');

-- session B
LOCK TABLES item WRITE;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","3"]
#> row ["30","0"]
#> row ["40","2"]
UNLOCK TABLES;
-- session C
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
