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
INSERT INTO line VALUES (1,4,30,18,'new',25,2),(1,6,40,15,'sent',5,3),(1,12,30,12,'sent',20,4),(2,6,30,9,'sent',20,2),(3,16,20,12,'sent',20,4),(4,2,40,21,'new',15,1),(4,6,40,24,'paid',20,4),(4,10,30,21,'sent',25,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE (cart, pos) IN ((1,6),(3,13));
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,GAP (3, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
