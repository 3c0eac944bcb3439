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
INSERT INTO item VALUES (10,100,15,0,'n0'),(20,140,40,4,'n1'),(30,220,30,4,'n2'),(40,270,35,1,'n3'),(50,240,35,3,'n4'),(60,290,45,4,'n5'),(70,210,50,1,'n6'),(80,250,NULL,0,'n7'),(90,170,30,0,'n8'),(100,120,25,4,'n9'),(110,200,20,3,'n10'),(120,150,35,1,'n11'),(130,180,15,0,'n12'),(140,110,20,4,'n13'),(150,NULL,25,0,'n14'),(160,NULL,40,2,'n15'),(170,190,20,1,'n16'),(180,130,30,3,'n17'),(190,260,40,0,'n18'),(200,280,40,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf = 40 LIMIT 2 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> row ["20","140","40","4","n1"]
#> row ["160",null,"40","2","n15"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (160)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.idx_shelf S,REC_NOT_GAP (40, 160)
#> + A item.idx_shelf S,REC_NOT_GAP (40, 20)
