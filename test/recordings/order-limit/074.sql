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
INSERT INTO item VALUES (10,NULL,45,4,'n0'),(20,110,45,4,'n1'),(30,290,50,1,'n2'),(40,270,5,2,'n3'),(50,210,5,3,'n4'),(60,100,5,1,'n5'),(70,120,35,3,'n6'),(80,200,30,0,'n7'),(90,220,15,2,'n8'),(100,240,30,0,'n9'),(110,260,45,2,'n10'),(120,160,35,2,'n11'),(130,180,20,2,'n12'),(140,150,15,0,'n13'),(150,190,25,4,'n14'),(160,130,5,1,'n15'),(170,230,15,1,'n16'),(180,250,50,0,'n17'),(190,280,35,1,'n18'),(200,140,40,1,'n19');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code >= 0 AND code <= 220 AND qty = 3 ORDER BY code LIMIT 1;
#> plan item range uk_code (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X (100, 60)
#> + A item.uk_code X (110, 20)
#> + A item.uk_code X (120, 70)
