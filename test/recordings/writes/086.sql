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
INSERT INTO item VALUES (10,NULL,20,0,'n0'),(20,NULL,5,1,'n1'),(30,170,10,4,'n2'),(40,160,NULL,3,'n3'),(50,140,15,2,'n4'),(60,NULL,20,1,'n5'),(70,130,20,1,'n6'),(80,110,20,4,'n7');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (70,NULL,19,3,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (70)
SELECT * FROM item WHERE id >= 50 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["50","140","15","2","n4"]
#> row ["60",null,"20","1","n5"]
#> row ["70","130","20","1","n6"]
#> row ["80","110","20","4","n7"]
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (supremum pseudo-record)
#> + A item.PRIMARY S,GAP (70)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
