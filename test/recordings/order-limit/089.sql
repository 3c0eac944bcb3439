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
INSERT INTO item VALUES (10,250,40,0,'n0'),(20,NULL,5,2,'n1'),(30,190,45,2,'n2'),(40,270,30,3,'n3'),(50,NULL,50,1,'n4'),(60,260,5,4,'n5'),(70,280,20,2,'n6'),(80,240,20,3,'n7'),(90,170,15,3,'n8'),(100,130,20,4,'n9'),(110,230,15,2,'n10'),(120,180,25,1,'n11'),(130,110,40,3,'n12'),(140,220,NULL,3,'n13'),(150,120,20,0,'n14'),(160,210,20,4,'n15'),(170,100,5,4,'n16'),(180,150,NULL,4,'n17'),(190,290,50,3,'n18'),(200,140,20,1,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 139 LIMIT 3 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["140","220",null,"3","n13"]
#> row ["150","120","20","0","n14"]
#> row ["160","210","20","4","n15"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (140)
#> + A item.PRIMARY S,REC_NOT_GAP (150)
#> + A item.PRIMARY S,REC_NOT_GAP (160)
