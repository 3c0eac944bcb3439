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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,110,10,0,'n1'),(30,100,5,4,'n2'),(40,NULL,5,3,'n3');

-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
-- session C
INSERT INTO item (id) VALUES (39);
-- session B
LOCK TABLES item WRITE;
INSERT INTO item (id) VALUES (9000);
UNLOCK TABLES;
