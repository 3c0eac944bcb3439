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
INSERT INTO item VALUES (10,130,10,1,'n0'),(20,NULL,5,2,'n1'),(30,100,10,2,'n2'),(40,NULL,5,3,'n3');

-- session B
TRUNCATE TABLE item;
-- session C
INSERT INTO item (id) VALUES (33);
-- session A
BEGIN;
INSERT INTO item (id) VALUES (32);
#> + A item IX
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,GAP (32)
#> + A item.PRIMARY X,REC_NOT_GAP (32)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,GAP (32)
#> - A item.PRIMARY X,REC_NOT_GAP (32)
