#> Recorded on MySQL 9.7.4
CREATE TABLE line (
  cart INT NOT NULL,
  pos INT NOT NULL,
  depot INT NOT NULL,
  bin INT NOT NULL,
  state VARCHAR(8) NOT NULL,
  due INT NOT NULL,
  qty INT NOT NULL,
  PRIMARY KEY (cart, pos),
  UNIQUE KEY uk_place (depot, bin),
  KEY idx_state_due (state, due)
);
INSERT INTO line VALUES (1,2,30,21,'new',25,3),(1,4,40,15,'new',30,2),(1,6,10,6,'new',30,1),(1,8,50,12,'new',25,0),(1,10,30,9,'new',20,3),(1,14,50,21,'paid',20,3),(1,16,40,9,'sent',30,3),(2,2,10,3,'paid',5,1),(2,4,10,9,'new',25,0),(2,6,50,18,'paid',15,1),(2,8,20,12,'sent',5,1),(2,10,10,12,'new',5,4),(2,14,50,15,'new',15,3),(3,2,40,12,'new',5,0),(3,8,30,18,'sent',30,1),(3,10,40,18,'paid',15,2),(3,12,20,18,'paid',10,3),(3,14,50,24,'new',15,1),(4,2,50,9,'new',25,1),(4,4,40,21,'new',15,1),(4,6,30,12,'sent',15,1),(4,10,20,21,'sent',5,0),(4,12,40,24,'paid',20,3),(4,14,10,24,'new',20,1),(4,16,20,15,'paid',15,1),(5,2,20,3,'paid',5,1),(5,6,50,3,'paid',30,2),(5,8,10,18,'paid',10,1),(5,12,50,6,'new',15,4),(5,14,40,6,'paid',15,1);

-- session A
BEGIN;
UPDATE line SET qty = qty + 1 WHERE state = 'sent' AND depot = 20;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.uk_place X (20, 12, 2, 8)
#> + A line.uk_place X (20, 15, 4, 16)
#> + A line.uk_place X (20, 18, 3, 12)
#> + A line.uk_place X (20, 21, 4, 10)
#> + A line.uk_place X (20, 3, 5, 2)
#> + A line.uk_place X,GAP (30, 9, 1, 10)
