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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,130,5,4,'n1'),(30,140,25,1,'n2'),(40,280,30,0,'n3'),(50,NULL,5,1,'n4'),(60,290,35,2,'n5'),(70,270,20,2,'n6'),(80,260,25,1,'n7'),(90,170,15,3,'n8'),(100,110,20,3,'n9'),(110,240,10,3,'n10'),(120,160,25,1,'n11'),(130,200,25,4,'n12'),(140,NULL,35,1,'n13'),(150,230,40,2,'n14'),(160,250,30,4,'n15'),(170,220,40,2,'n16'),(180,120,45,0,'n17'),(190,NULL,25,0,'n18'),(200,210,45,1,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE qty = 4 AND qty > 3 FOR SHARE;
#> plan item ALL (Using where)
#> row ["20"]
#> row ["130"]
#> row ["160"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (130)
#> + A item.PRIMARY S,REC_NOT_GAP (160)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
