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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,100,5,0,'n1'),(30,120,10,1,'n2'),(40,130,5,2,'n3');

-- session B
CREATE INDEX idx_qty ON item (qty);
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session C
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
