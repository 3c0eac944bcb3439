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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,100,10,3,'n1'),(30,120,10,1,'n2'),(40,130,10,4,'n3');

-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
-- session C
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
-- session B
SET autocommit = 0;
LOCK TABLES item WRITE;
#> waits
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","1"]
#> row ["30","1"]
#> row ["40","1"]
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> + B item X
