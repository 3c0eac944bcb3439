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
INSERT INTO item VALUES (10,140,30,1,'n0'),(20,260,10,0,'n1'),(30,190,5,1,'n2'),(40,250,25,1,'n3'),(50,210,40,1,'n4'),(60,270,15,4,'n5'),(70,240,25,1,'n6'),(80,120,35,4,'n7'),(90,200,40,4,'n8'),(100,280,20,0,'n9'),(110,110,35,0,'n10'),(120,130,5,1,'n11'),(130,170,15,1,'n12'),(140,220,5,1,'n13'),(150,100,20,4,'n14'),(160,230,NULL,4,'n15'),(170,150,20,4,'n16'),(180,290,NULL,3,'n17'),(190,180,45,4,'n18'),(200,160,35,3,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE code > 250 ORDER BY id FOR UPDATE;
#> plan item range uk_code (Using index condition; Using filesort)
#> row ["20","260","10","0","n1"]
#> row ["60","270","15","4","n5"]
#> row ["100","280","20","0","n9"]
#> row ["180","290",null,"3","n17"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X (260, 20)
#> + A item.uk_code X (270, 60)
#> + A item.uk_code X (280, 100)
#> + A item.uk_code X (290, 180)
#> + A item.uk_code X (supremum pseudo-record)
