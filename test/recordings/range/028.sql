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
INSERT INTO item VALUES (10,240,15,2,'n0'),(20,170,5,2,'n1'),(30,140,50,4,'n2'),(40,290,50,1,'n3'),(50,220,25,3,'n4'),(60,110,45,1,'n5'),(70,270,10,1,'n6'),(80,NULL,35,3,'n7'),(90,230,25,4,'n8'),(100,210,50,4,'n9'),(110,280,30,3,'n10'),(120,200,10,1,'n11'),(130,NULL,15,1,'n12'),(140,130,20,3,'n13'),(150,260,5,1,'n14'),(160,160,5,0,'n15'),(170,180,20,3,'n16'),(180,150,45,0,'n17'),(190,100,10,3,'n18'),(200,250,25,0,'n19');

-- session A
BEGIN;
SELECT id FROM item WHERE code <> 181 AND qty > 0 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["10"]
#> row ["20"]
#> row ["30"]
#> row ["40"]
#> row ["50"]
#> row ["60"]
#> row ["70"]
#> row ["90"]
#> row ["100"]
#> row ["110"]
#> row ["120"]
#> row ["140"]
#> row ["150"]
#> row ["170"]
#> row ["190"]
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (100)
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (130)
#> + A item.PRIMARY X (140)
#> + A item.PRIMARY X (150)
#> + A item.PRIMARY X (160)
#> + A item.PRIMARY X (170)
#> + A item.PRIMARY X (180)
#> + A item.PRIMARY X (190)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (90)
#> + A item.PRIMARY X (supremum pseudo-record)
