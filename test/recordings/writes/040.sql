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
INSERT INTO item VALUES (10,170,NULL,0,'n0'),(20,160,5,0,'n1'),(30,120,20,3,'n2'),(40,140,10,2,'n3'),(50,150,20,0,'n4'),(60,110,20,1,'n5'),(70,100,5,0,'n6'),(80,130,15,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 70 FOR UPDATE;
#> plan item const PRIMARY
#> row ["70","100","5","0","n6"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
DELETE FROM item WHERE code = 121;
#> plan item range uk_code (Using where)
