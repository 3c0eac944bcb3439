#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,110,25,4,'n0'),(20,210,15,1,'n1'),(30,120,20,0,'n2'),(40,170,10,4,'n3'),(50,130,15,4,'n4'),(60,190,30,3,'n5'),(70,180,20,0,'n6'),(80,200,20,4,'n7'),(90,NULL,20,3,'n8'),(100,160,25,3,'n9'),(110,100,30,4,'n10'),(120,140,20,4,'n11');

-- session A
BEGIN;
INSERT INTO item (code, shelf) VALUES (209,23) ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
SELECT * FROM item WHERE id = 70 FOR SHARE;
#> plan item const PRIMARY
#> row ["70","180","20","0","n6"]
#> + A item.PRIMARY S,REC_NOT_GAP (70)
