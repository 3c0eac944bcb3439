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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,160,10,3,'n1'),(30,NULL,5,0,'n2'),(40,130,10,0,'n3'),(50,150,20,2,'n4'),(60,170,20,4,'n5'),(70,100,5,0,'n6'),(80,NULL,NULL,2,'n7');

-- session A
BEGIN;
SELECT id FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
