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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,120,10,4,'n1'),(30,130,10,3,'n2'),(40,100,5,2,'n3'),(50,140,5,0,'n4');

-- session B
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
BEGIN;
SELECT * FROM item WHERE id = 20 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["20","120","10","4","n1"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
DELETE FROM item WHERE code = 140;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.uk_code X (140, 50) WAITING
#> + B item.uk_code X,REC_NOT_GAP (140, 50)
-- session B
DELETE FROM item WHERE code = 130;
#> plan item range uk_code (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X,REC_NOT_GAP (130, 30)
