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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,120,5,2,'n1'),(30,130,10,4,'n2'),(40,110,5,2,'n3');

-- session A
BEGIN;
INSERT INTO item (id) VALUES (23);
#> + A item IX
-- session C
SELECT id FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["40"]
-- session A
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
TRUNCATE TABLE item;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
