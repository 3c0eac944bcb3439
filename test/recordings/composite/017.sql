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
INSERT INTO line VALUES (1,6,10,12,'paid',25,4),(1,12,30,21,'paid',10,0),(2,6,30,9,'sent',25,0),(2,10,30,6,'sent',15,1),(2,12,20,12,'paid',10,2),(2,16,40,9,'sent',25,4),(3,2,50,15,'paid',5,0),(3,8,10,15,'new',30,1),(4,2,20,21,'sent',15,4),(4,4,30,3,'paid',15,0),(4,6,10,6,'paid',20,3),(4,12,20,6,'paid',30,0),(4,16,20,18,'sent',10,0),(5,4,30,18,'paid',10,0),(5,10,20,15,'new',10,3),(5,14,30,12,'new',5,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE cart = 3 AND pos BETWEEN 11 AND 14 AND qty = 0;
#> plan line range PRIMARY (Using where)
#> + A line IX
