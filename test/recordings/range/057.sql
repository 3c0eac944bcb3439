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
INSERT INTO item VALUES (10,260,40,4,'n0'),(20,240,25,0,'n1'),(30,220,40,0,'n2'),(40,280,45,1,'n3'),(50,210,45,4,'n4'),(60,270,15,2,'n5'),(70,160,NULL,2,'n6'),(80,170,15,1,'n7'),(90,180,20,1,'n8'),(100,NULL,5,4,'n9'),(110,NULL,10,1,'n10'),(120,140,NULL,1,'n11'),(130,120,5,0,'n12'),(140,NULL,30,2,'n13'),(150,110,35,0,'n14'),(160,100,15,1,'n15'),(170,130,45,4,'n16'),(180,NULL,40,3,'n17'),(190,150,30,3,'n18'),(200,290,30,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE qty <= 2 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["20","240","25","0","n1"]
#> row ["30","220","40","0","n2"]
#> row ["40","280","45","1","n3"]
#> row ["60","270","15","2","n5"]
#> row ["70","160",null,"2","n6"]
#> row ["80","170","15","1","n7"]
#> row ["90","180","20","1","n8"]
#> row ["110",null,"10","1","n10"]
#> row ["120","140",null,"1","n11"]
#> row ["130","120","5","0","n12"]
#> row ["140",null,"30","2","n13"]
#> row ["150","110","35","0","n14"]
#> row ["160","100","15","1","n15"]
#> row ["200","290","30","2","n19"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
