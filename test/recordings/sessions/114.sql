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
INSERT INTO item VALUES (10,170,15,0,'n0'),(20,130,5,2,'n1'),(30,100,15,3,'n2'),(40,110,10,3,'n3'),(50,150,15,2,'n4'),(60,140,15,2,'n5'),(70,160,15,3,'n6'),(80,120,20,4,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE code >= 140 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["60","140","15","2","n5"]
#> row ["50","150","15","2","n4"]
#> row ["70","160","15","3","n6"]
#> row ["10","170","15","0","n0"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.PRIMARY X,REC_NOT_GAP (60)
#> + B item.PRIMARY X,REC_NOT_GAP (70)
#> + B item.uk_code X (140, 60)
#> + B item.uk_code X (150, 50)
#> + B item.uk_code X (160, 70)
#> + B item.uk_code X (170, 10)
#> + B item.uk_code X (supremum pseudo-record)
-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (48,NULL,12,4,'new');
#> + A item IX
DELETE FROM item WHERE shelf > 0 AND shelf <= 9000;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item.PRIMARY X (10) WAITING
-- session B
UPDATE item SET qty = qty + 1 WHERE id = 80;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (80)
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY X (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (60)
#> - B item.PRIMARY X,REC_NOT_GAP (70)
#> - B item.PRIMARY X,REC_NOT_GAP (80)
#> - B item.uk_code X (140, 60)
#> - B item.uk_code X (150, 50)
#> - B item.uk_code X (160, 70)
#> - B item.uk_code X (170, 10)
#> - B item.uk_code X (supremum pseudo-record)
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.PRIMARY X,GAP (48)
#> + A item.PRIMARY X,REC_NOT_GAP (48)
