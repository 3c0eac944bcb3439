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
INSERT INTO item VALUES (10,220,40,0,'n0'),(20,130,15,0,'n1'),(30,200,40,3,'n2'),(40,NULL,35,3,'n3'),(50,170,NULL,3,'n4'),(60,100,35,3,'n5'),(70,290,5,0,'n6'),(80,150,25,0,'n7'),(90,160,NULL,0,'n8'),(100,NULL,20,3,'n9'),(110,210,15,1,'n10'),(120,260,30,1,'n11'),(130,280,45,3,'n12'),(140,270,45,2,'n13'),(150,110,35,3,'n14'),(160,230,20,2,'n15'),(170,120,45,0,'n16'),(180,240,40,1,'n17'),(190,180,35,0,'n18'),(200,250,50,1,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 10 AND 109 AND qty > 0 LIMIT 2 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["30","200","40","3","n2"]
#> row ["40",null,"35","3","n3"]
#> + A item IX
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
