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
INSERT INTO line VALUES (1,12,20,9,'new',5,4),(1,14,50,18,'new',15,1),(2,12,40,21,'paid',15,4),(4,2,40,24,'sent',15,2),(4,6,20,15,'paid',30,0),(5,6,40,9,'sent',25,2),(5,10,50,9,'new',15,2),(5,12,10,24,'paid',5,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 20 AND bin = 9 AND qty = 1;
#> plan line range uk_place (Using where)
#> + A line IX
