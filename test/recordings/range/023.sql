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
INSERT INTO item VALUES (10,140,20,2,'n0'),(20,NULL,10,3,'n1'),(30,150,10,0,'n2'),(40,120,20,3,'n3'),(50,170,15,4,'n4'),(60,100,10,2,'n5'),(70,160,20,2,'n6'),(80,130,15,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 30 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["40","120","20","3","n3"]
#> row ["50","170","15","4","n4"]
#> row ["60","100","10","2","n5"]
#> row ["70","160","20","2","n6"]
#> row ["80","130","15","2","n7"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
