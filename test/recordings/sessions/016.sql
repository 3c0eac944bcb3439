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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,100,5,2,'n1'),(30,110,NULL,2,'n2'),(40,130,5,1,'n3'),(50,140,5,3,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["10","120","10","2","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.uk_code S,REC_NOT_GAP (120, 10)
-- session B
BEGIN;
SELECT * FROM item WHERE code = 120 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + B item IX
#> + B item.uk_code X,REC_NOT_GAP (120, 10) WAITING
-- session A
INSERT INTO item VALUES (39,120,8,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (40)
#> + A item.uk_code S,GAP (120, 10)
