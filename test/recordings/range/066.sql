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
INSERT INTO item VALUES (10,200,NULL,3,'n0'),(20,NULL,5,0,'n1'),(30,210,20,2,'n2'),(40,160,35,2,'n3'),(50,270,45,2,'n4'),(60,110,20,0,'n5'),(70,280,25,3,'n6'),(80,NULL,45,4,'n7'),(90,NULL,20,1,'n8'),(100,130,25,0,'n9'),(110,180,25,1,'n10'),(120,100,50,3,'n11'),(130,170,40,3,'n12'),(140,250,5,1,'n13'),(150,260,30,2,'n14'),(160,140,45,0,'n15'),(170,190,40,2,'n16'),(180,120,15,4,'n17'),(190,290,20,2,'n18'),(200,150,50,0,'n19');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code > 280 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> row ["190","290","20","2","n18"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (190)
#> + A item.uk_code S (290, 190)
#> + A item.uk_code S (supremum pseudo-record)
