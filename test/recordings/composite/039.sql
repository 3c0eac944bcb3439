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
INSERT INTO line VALUES (1,4,30,3,'paid',15,3),(1,12,20,3,'sent',20,4),(1,14,10,21,'paid',25,1),(1,16,40,24,'new',5,3),(2,2,40,18,'paid',15,3),(2,8,10,12,'sent',30,0),(2,10,10,24,'paid',20,2),(2,14,10,3,'sent',5,1),(3,4,30,15,'sent',30,3),(3,8,40,12,'new',5,4),(4,10,20,21,'paid',5,3),(4,12,10,15,'sent',10,3),(4,16,40,9,'new',15,2),(5,4,50,12,'sent',25,0),(5,12,30,24,'paid',20,2),(5,16,50,6,'new',25,3);

-- session A
BEGIN;
UPDATE line SET qty = qty + 1 WHERE cart IN (3, 5) AND pos = 4;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (3, 4)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 4)
