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
INSERT INTO item VALUES (10,NULL,15,3,'n0'),(20,160,20,4,'n1'),(30,110,15,0,'n2'),(40,150,15,1,'n3'),(50,140,20,1,'n4'),(60,100,20,1,'n5'),(70,120,5,1,'n6'),(80,130,5,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id IN (19, 50, 80, 40) FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["40","150","15","1","n3"]
#> row ["50","140","20","1","n4"]
#> row ["80","130","5","3","n7"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
