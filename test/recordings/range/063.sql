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
INSERT INTO item VALUES (10,270,40,1,'n0'),(20,250,50,4,'n1'),(30,190,50,4,'n2'),(40,130,30,3,'n3'),(50,280,20,0,'n4'),(60,240,NULL,0,'n5'),(70,NULL,40,2,'n6'),(80,260,15,3,'n7'),(90,NULL,20,1,'n8'),(100,210,20,3,'n9'),(110,120,25,0,'n10'),(120,230,5,0,'n11'),(130,290,45,4,'n12'),(140,160,NULL,2,'n13'),(150,NULL,15,1,'n14'),(160,170,40,4,'n15'),(170,150,40,4,'n16'),(180,110,40,3,'n17'),(190,220,15,1,'n18'),(200,180,50,1,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE code > 229 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["120","230","5","0","n11"]
#> row ["60","240",null,"0","n5"]
#> row ["20","250","50","4","n1"]
#> row ["80","260","15","3","n7"]
#> row ["10","270","40","1","n0"]
#> row ["50","280","20","0","n4"]
#> row ["130","290","45","4","n12"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.uk_code X (230, 120)
#> + A item.uk_code X (240, 60)
#> + A item.uk_code X (250, 20)
#> + A item.uk_code X (260, 80)
#> + A item.uk_code X (270, 10)
#> + A item.uk_code X (280, 50)
#> + A item.uk_code X (290, 130)
#> + A item.uk_code X (supremum pseudo-record)
