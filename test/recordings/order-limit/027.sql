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
INSERT INTO item VALUES (10,270,NULL,4,'n0'),(20,130,40,1,'n1'),(30,220,50,4,'n2'),(40,280,25,1,'n3'),(50,210,15,4,'n4'),(60,200,40,2,'n5'),(70,240,NULL,2,'n6'),(80,100,10,2,'n7'),(90,160,25,1,'n8'),(100,250,5,1,'n9'),(110,190,20,3,'n10'),(120,290,45,4,'n11'),(130,260,45,2,'n12'),(140,120,30,1,'n13'),(150,110,40,2,'n14'),(160,NULL,45,3,'n15'),(170,140,5,4,'n16'),(180,180,40,0,'n17'),(190,150,20,3,'n18'),(200,230,35,3,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 80 AND 190 ORDER BY id LIMIT 2 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["80","100","10","2","n7"]
#> row ["90","160","25","1","n8"]
#> + A item IS
#> + A item.PRIMARY S (90)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
