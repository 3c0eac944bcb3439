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
INSERT INTO line VALUES (1,4,50,21,'sent',15,4),(1,6,30,6,'sent',10,2),(1,12,40,15,'paid',30,2),(2,8,30,12,'sent',15,3),(3,4,40,24,'sent',5,4),(3,12,20,6,'paid',5,4),(5,2,20,9,'new',20,0),(5,12,20,18,'paid',30,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE cart = 5 AND pos < 8 AND qty > 1;
#> plan line range PRIMARY (Using where)
#> + A line IX
