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
INSERT INTO item VALUES (10,NULL,20,2,'n0'),(20,130,10,2,'n1'),(30,140,5,4,'n2'),(40,150,5,1,'n3'),(50,170,NULL,0,'n4'),(60,100,10,3,'n5'),(70,160,15,2,'n6'),(80,120,20,4,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 80 FOR UPDATE;
#> plan item const PRIMARY
#> row ["80","120","20","4","n7"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
