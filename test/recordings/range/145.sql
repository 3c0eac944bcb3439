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
INSERT INTO item VALUES (10,150,50,0,'n0'),(20,270,15,1,'n1'),(30,100,20,1,'n2'),(40,250,35,1,'n3'),(50,360,15,2,'n4'),(60,120,20,1,'n5'),(70,260,5,1,'n6'),(80,190,55,3,'n7'),(90,310,65,1,'n8'),(100,160,40,3,'n9'),(110,140,40,3,'n10'),(120,230,60,3,'n11'),(130,320,55,3,'n12'),(140,300,30,4,'n13'),(150,180,15,0,'n14'),(160,390,60,2,'n15'),(170,290,60,2,'n16'),(180,NULL,5,1,'n17'),(190,380,45,4,'n18'),(200,330,45,1,'n19'),(210,200,5,3,'n20'),(220,280,75,1,'n21'),(230,240,55,3,'n22'),(240,130,60,3,'n23'),(250,210,55,4,'n24'),(260,110,50,0,'n25'),(270,350,35,4,'n26'),(280,340,5,2,'n27'),(290,220,40,2,'n28'),(300,370,25,1,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id >= 50 AND id < 220 AND qty < 4 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["50"]
#> row ["60"]
#> row ["70"]
#> row ["80"]
#> row ["90"]
#> row ["100"]
#> row ["110"]
#> row ["120"]
#> row ["130"]
#> row ["150"]
#> row ["160"]
#> row ["170"]
#> row ["180"]
#> row ["200"]
#> row ["210"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (100)
#> + A item.PRIMARY S,REC_NOT_GAP (110)
#> + A item.PRIMARY S,REC_NOT_GAP (120)
#> + A item.PRIMARY S,REC_NOT_GAP (130)
#> + A item.PRIMARY S,REC_NOT_GAP (150)
#> + A item.PRIMARY S,REC_NOT_GAP (160)
#> + A item.PRIMARY S,REC_NOT_GAP (170)
#> + A item.PRIMARY S,REC_NOT_GAP (180)
#> + A item.PRIMARY S,REC_NOT_GAP (200)
#> + A item.PRIMARY S,REC_NOT_GAP (210)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.PRIMARY S,REC_NOT_GAP (70)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.PRIMARY S,REC_NOT_GAP (90)
