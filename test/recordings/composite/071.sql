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
INSERT INTO line VALUES (1,4,50,15,'paid',30,1),(1,6,10,24,'sent',30,0),(1,8,50,18,'paid',25,4),(1,10,40,21,'sent',10,2),(2,8,20,12,'new',25,1),(2,12,50,3,'new',30,4),(3,2,10,9,'new',15,3),(3,6,50,9,'sent',20,4),(3,8,40,3,'sent',25,0),(3,12,40,9,'new',30,1),(3,14,20,3,'new',20,1),(4,10,30,9,'new',25,1),(4,12,10,12,'new',25,4),(4,16,30,15,'new',20,4),(5,8,30,21,'new',5,4),(5,10,40,6,'new',10,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 40 AND bin = 4;
#> plan line range uk_place (Using where)
#> + A line IX
