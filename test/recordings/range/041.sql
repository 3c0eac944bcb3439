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
INSERT INTO item VALUES (10,230,50,0,'n0'),(20,220,20,4,'n1'),(30,140,20,1,'n2'),(40,270,25,4,'n3'),(50,120,10,4,'n4'),(60,290,15,1,'n5'),(70,280,35,0,'n6'),(80,210,5,0,'n7'),(90,200,50,1,'n8'),(100,130,10,4,'n9'),(110,NULL,30,4,'n10'),(120,260,40,2,'n11'),(130,150,NULL,4,'n12'),(140,240,35,0,'n13'),(150,110,NULL,1,'n14'),(160,NULL,45,4,'n15'),(170,180,20,2,'n16'),(180,160,30,1,'n17'),(190,100,35,3,'n18'),(200,170,5,2,'n19');

-- session A
BEGIN;
UPDATE item FORCE INDEX (uk_code) SET qty = qty + 1 WHERE code <= 108;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.uk_code X (100, 190)
#> + A item.uk_code X (110, 150)
