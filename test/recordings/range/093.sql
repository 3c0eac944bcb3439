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
INSERT INTO item VALUES (10,140,70,4,'n0'),(20,300,10,1,'n1'),(30,110,5,0,'n2'),(40,260,40,3,'n3'),(50,220,45,0,'n4'),(60,270,35,2,'n5'),(70,390,NULL,0,'n6'),(80,180,5,1,'n7'),(90,340,75,4,'n8'),(100,370,60,0,'n9'),(110,310,65,1,'n10'),(120,280,70,4,'n11'),(130,360,25,1,'n12'),(140,150,5,3,'n13'),(150,170,15,1,'n14'),(160,190,15,3,'n15'),(170,100,5,4,'n16'),(180,120,10,4,'n17'),(190,160,50,0,'n18'),(200,230,65,3,'n19'),(210,350,75,2,'n20'),(220,320,20,4,'n21'),(230,330,20,4,'n22'),(240,210,55,3,'n23'),(250,290,50,0,'n24'),(260,380,5,2,'n25'),(270,NULL,60,3,'n26'),(280,NULL,70,4,'n27'),(290,250,25,4,'n28'),(300,240,35,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE shelf <= 41 AND qty < 3 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["20"]
#> row ["30"]
#> row ["60"]
#> row ["80"]
#> row ["130"]
#> row ["150"]
#> row ["260"]
#> row ["300"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (260)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (300)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
