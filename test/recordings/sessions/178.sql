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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,130,NULL,2,'n1'),(30,NULL,5,3,'n2'),(40,100,10,3,'n3');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 10 AND 30 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","0","n0"]
#> row ["20","130",null,"2","n1"]
#> row ["30",null,"5","3","n2"]
#> + A item IS
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S,REC_NOT_GAP (10)
INSERT INTO item VALUES (21,100,6,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY S,GAP (30)
#> + A item.PRIMARY X,GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X (100, 40)
-- session B
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + B item IX
#> + B item.uk_code X,REC_NOT_GAP (100, 40) WAITING
-- session A
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","130",null,"2","n1"]
#> + A item.PRIMARY X,REC_NOT_GAP (20)
