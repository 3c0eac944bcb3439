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
INSERT INTO line VALUES (1,4,30,21,'new',30,0),(1,6,50,24,'paid',5,3),(1,10,10,18,'new',25,4),(2,2,10,9,'sent',5,1),(2,10,20,12,'new',5,0),(2,12,40,24,'new',20,2),(4,4,40,12,'sent',25,3),(4,16,30,12,'new',10,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE cart = 2 AND pos > 16;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,GAP (4, 4)
