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
INSERT INTO item VALUES (10,200,30,3,'n0'),(20,160,15,2,'n1'),(30,130,15,1,'n2'),(40,210,20,1,'n3'),(50,150,15,0,'n4'),(60,170,25,1,'n5'),(70,190,30,1,'n6'),(80,140,25,1,'n7'),(90,100,20,1,'n8'),(100,110,15,1,'n9'),(110,180,5,4,'n10'),(120,120,5,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 70;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
INSERT INTO item VALUES (69,198,25,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
