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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,100,10,2,'n1'),(30,NULL,5,1,'n2'),(40,130,10,0,'n3');

-- session B
ALTER TABLE item ADD COLUMN extra INT;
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
-- session C
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
