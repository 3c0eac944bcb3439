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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,110,15,1,'n1'),(30,130,15,1,'n2'),(40,120,15,1,'n3'),(50,170,10,3,'n4'),(60,160,NULL,2,'n5'),(70,150,10,3,'n6'),(80,140,20,4,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 40 AND 40 FOR UPDATE;
#> plan item const PRIMARY
#> row ["40","120","15","1","n3"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
