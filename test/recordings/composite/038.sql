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
INSERT INTO line VALUES (1,2,30,18,'sent',15,4),(2,2,10,12,'new',25,0),(2,4,20,18,'sent',15,1),(2,10,50,24,'paid',5,0),(2,16,40,6,'new',20,4),(3,2,20,3,'new',20,3),(3,6,50,15,'sent',5,2),(3,12,10,21,'sent',30,0),(3,14,40,21,'sent',5,2),(3,16,20,12,'sent',5,2),(4,4,20,21,'new',15,0),(4,8,20,15,'paid',15,4),(4,12,30,6,'paid',5,3),(4,14,50,6,'new',30,0),(5,2,50,9,'sent',20,0),(5,6,40,3,'paid',25,2);

-- session A
BEGIN;
UPDATE line SET qty = qty + 1 WHERE state = 'paid' AND due > 21;
#> plan line range idx_state_due (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (3, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 6)
#> + A line.idx_state_due X ('paid', 25, 5, 6)
#> + A line.idx_state_due X ('sent', 5, 3, 6)
