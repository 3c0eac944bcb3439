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
INSERT INTO item VALUES (10,150,15,1,'n0'),(20,160,NULL,1,'n1'),(30,170,45,0,'n2'),(40,280,30,4,'n3'),(50,240,30,1,'n4'),(60,270,25,3,'n5'),(70,NULL,50,4,'n6'),(80,290,15,3,'n7'),(90,250,40,3,'n8'),(100,190,50,2,'n9'),(110,100,30,1,'n10'),(120,260,50,2,'n11'),(130,130,5,1,'n12'),(140,200,NULL,2,'n13'),(150,210,30,4,'n14'),(160,220,40,2,'n15'),(170,110,35,0,'n16'),(180,120,50,1,'n17'),(190,140,35,1,'n18'),(200,230,5,1,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code >= 140 AND code < 251 ORDER BY code LIMIT 1;
#> plan item range uk_code (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.uk_code X (140, 190)
