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
INSERT INTO item VALUES (10,210,15,1,'n0'),(20,110,30,0,'n1'),(30,160,20,1,'n2'),(40,100,15,0,'n3'),(50,NULL,15,0,'n4'),(60,190,25,0,'n5'),(70,170,20,4,'n6'),(80,180,30,3,'n7'),(90,130,25,4,'n8'),(100,120,30,0,'n9'),(110,200,15,3,'n10'),(120,NULL,30,2,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 120 FOR UPDATE;
#> plan item const PRIMARY
#> row ["120",null,"30","2","n11"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
