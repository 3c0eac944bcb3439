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
INSERT INTO item VALUES (10,310,75,0,'n0'),(20,180,5,4,'n1'),(30,110,15,1,'n2'),(40,160,25,4,'n3'),(50,NULL,15,2,'n4'),(60,370,25,1,'n5'),(70,270,55,0,'n6'),(80,170,70,4,'n7'),(90,330,20,4,'n8'),(100,350,50,4,'n9'),(110,200,NULL,2,'n10'),(120,280,50,3,'n11'),(130,260,NULL,0,'n12'),(140,380,5,1,'n13'),(150,230,55,3,'n14'),(160,NULL,NULL,0,'n15'),(170,360,NULL,3,'n16'),(180,390,40,1,'n17'),(190,150,40,1,'n18'),(200,NULL,70,0,'n19'),(210,300,50,1,'n20'),(220,340,75,1,'n21'),(230,220,65,4,'n22'),(240,120,65,1,'n23'),(250,240,45,0,'n24'),(260,210,5,4,'n25'),(270,190,25,2,'n26'),(280,NULL,40,1,'n27'),(290,290,10,0,'n28'),(300,130,5,4,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item FORCE INDEX (PRIMARY) WHERE id <> 300 FOR SHARE;
#> plan item range PRIMARY (Using where; Using index)
#> row ["10"]
#> row ["20"]
#> row ["30"]
#> row ["40"]
#> row ["50"]
#> row ["60"]
#> row ["70"]
#> row ["80"]
#> row ["90"]
#> row ["100"]
#> row ["110"]
#> row ["120"]
#> row ["130"]
#> row ["140"]
#> row ["150"]
#> row ["160"]
#> row ["170"]
#> row ["180"]
#> row ["190"]
#> row ["200"]
#> row ["210"]
#> row ["220"]
#> row ["230"]
#> row ["240"]
#> row ["250"]
#> row ["260"]
#> row ["270"]
#> row ["280"]
#> row ["290"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (100)
#> + A item.PRIMARY S,REC_NOT_GAP (110)
#> + A item.PRIMARY S,REC_NOT_GAP (120)
#> + A item.PRIMARY S,REC_NOT_GAP (130)
#> + A item.PRIMARY S,REC_NOT_GAP (140)
#> + A item.PRIMARY S,REC_NOT_GAP (150)
#> + A item.PRIMARY S,REC_NOT_GAP (160)
#> + A item.PRIMARY S,REC_NOT_GAP (170)
#> + A item.PRIMARY S,REC_NOT_GAP (180)
#> + A item.PRIMARY S,REC_NOT_GAP (190)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (200)
#> + A item.PRIMARY S,REC_NOT_GAP (210)
#> + A item.PRIMARY S,REC_NOT_GAP (220)
#> + A item.PRIMARY S,REC_NOT_GAP (230)
#> + A item.PRIMARY S,REC_NOT_GAP (240)
#> + A item.PRIMARY S,REC_NOT_GAP (250)
#> + A item.PRIMARY S,REC_NOT_GAP (260)
#> + A item.PRIMARY S,REC_NOT_GAP (270)
#> + A item.PRIMARY S,REC_NOT_GAP (280)
#> + A item.PRIMARY S,REC_NOT_GAP (290)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.PRIMARY S,REC_NOT_GAP (70)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.PRIMARY S,REC_NOT_GAP (90)
