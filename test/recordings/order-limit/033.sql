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
INSERT INTO item VALUES (10,140,25,1,'n0'),(20,190,10,3,'n1'),(30,150,25,0,'n2'),(40,170,25,1,'n3'),(50,130,25,3,'n4'),(60,110,30,3,'n5'),(70,200,25,4,'n6'),(80,180,15,1,'n7'),(90,160,20,3,'n8'),(100,210,10,3,'n9'),(110,100,20,3,'n10'),(120,120,30,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE qty BETWEEN 1 AND 3 ORDER BY id FOR UPDATE;
#> plan item index PRIMARY (Using where)
#> row ["10","140","25","1","n0"]
#> row ["20","190","10","3","n1"]
#> row ["40","170","25","1","n3"]
#> row ["50","130","25","3","n4"]
#> row ["60","110","30","3","n5"]
#> row ["80","180","15","1","n7"]
#> row ["90","160","20","3","n8"]
#> row ["100","210","10","3","n9"]
#> row ["110","100","20","3","n10"]
#> row ["120","120","30","1","n11"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
