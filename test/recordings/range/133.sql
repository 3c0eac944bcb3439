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
INSERT INTO item VALUES (10,260,35,2,'n0'),(20,110,30,0,'n1'),(30,230,15,3,'n2'),(40,290,20,2,'n3'),(50,250,15,4,'n4'),(60,210,10,4,'n5'),(70,170,20,3,'n6'),(80,130,30,3,'n7'),(90,140,25,0,'n8'),(100,220,30,1,'n9'),(110,180,15,1,'n10'),(120,280,50,2,'n11'),(130,100,10,1,'n12'),(140,NULL,45,2,'n13'),(150,270,20,1,'n14'),(160,200,25,1,'n15'),(170,160,15,1,'n16'),(180,240,20,0,'n17'),(190,190,30,1,'n18'),(200,120,20,0,'n19');

-- session A
BEGIN;
UPDATE item FORCE INDEX (uk_code) SET qty = qty + 1 WHERE code <> 199 AND qty > 4;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.uk_code X (100, 130)
#> + A item.uk_code X (110, 20)
#> + A item.uk_code X (120, 200)
#> + A item.uk_code X (130, 80)
#> + A item.uk_code X (140, 90)
#> + A item.uk_code X (160, 170)
#> + A item.uk_code X (170, 70)
#> + A item.uk_code X (180, 110)
#> + A item.uk_code X (190, 190)
#> + A item.uk_code X (200, 160)
#> + A item.uk_code X (210, 60)
#> + A item.uk_code X (220, 100)
#> + A item.uk_code X (230, 30)
#> + A item.uk_code X (240, 180)
#> + A item.uk_code X (250, 50)
#> + A item.uk_code X (260, 10)
#> + A item.uk_code X (270, 150)
#> + A item.uk_code X (280, 120)
#> + A item.uk_code X (290, 40)
#> + A item.uk_code X (supremum pseudo-record)
