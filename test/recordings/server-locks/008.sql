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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,130,5,2,'n1'),(30,100,10,1,'n2'),(40,120,5,0,'n3');

-- session B
TRUNCATE TABLE item;
-- session C
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
-- session A
BEGIN;
INSERT INTO item (id) VALUES (9000);
#> + A item IX
SELECT id FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> + A item.PRIMARY S,GAP (9000)
#> + A item.PRIMARY X,REC_NOT_GAP (9000)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,GAP (9000)
#> - A item.PRIMARY X,REC_NOT_GAP (9000)
