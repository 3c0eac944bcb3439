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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,170,15,3,'n1'),(30,150,10,1,'n2'),(40,110,20,1,'n3'),(50,120,20,2,'n4'),(60,140,10,1,'n5'),(70,NULL,20,4,'n6'),(80,160,5,0,'n7');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE (id = 40 OR id > 70) FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["40","110","20","1","n3"]
#> row ["80","160","5","0","n7"]
#> + A item IX
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
