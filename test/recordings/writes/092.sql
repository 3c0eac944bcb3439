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
INSERT INTO item VALUES (10,170,25,4,'n0'),(20,150,5,1,'n1'),(30,200,30,2,'n2'),(40,160,20,4,'n3'),(50,130,NULL,4,'n4'),(60,NULL,25,3,'n5'),(70,210,30,0,'n6'),(80,120,5,0,'n7'),(90,110,15,3,'n8'),(100,180,10,2,'n9'),(110,140,30,4,'n10'),(120,100,20,2,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id = 70;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
INSERT INTO item VALUES (70,210,5,0,'again');
#> + A item.uk_code S (supremum pseudo-record)
#> + A item.uk_code S,GAP (210, 70)
#> + A item.uk_code X,REC_NOT_GAP (210, 70)
