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
INSERT INTO item VALUES (10,130,5,4,'n0'),(20,120,NULL,2,'n1'),(30,110,10,0,'n2'),(40,100,5,3,'n3');

-- session A
BEGIN;
DELETE FROM item WHERE code = 110;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,REC_NOT_GAP (110, 30)
-- session B
BEGIN;
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","120",null,"2","n1"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
DELETE FROM item WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (120, 20)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.uk_code X,REC_NOT_GAP (110, 30)
#> - A item.uk_code X,REC_NOT_GAP (120, 20)
