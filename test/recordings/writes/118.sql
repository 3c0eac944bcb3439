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
INSERT INTO item VALUES (10,170,5,3,'n0'),(20,110,15,1,'n1'),(30,100,15,2,'n2'),(40,130,5,4,'n3'),(50,NULL,5,2,'n4'),(60,140,15,2,'n5'),(70,150,NULL,2,'n6'),(80,NULL,NULL,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 15 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> row ["20","110","15","1","n1"]
#> row ["30","100","15","2","n2"]
#> row ["60","140","15","2","n5"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.idx_shelf S,REC_NOT_GAP (15, 20)
#> + A item.idx_shelf S,REC_NOT_GAP (15, 30)
#> + A item.idx_shelf S,REC_NOT_GAP (15, 60)
INSERT INTO item VALUES (63,0,8,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
