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
INSERT INTO line VALUES (1,8,30,3,'paid',30,2),(1,10,10,15,'sent',10,1),(1,12,20,6,'paid',10,3),(1,16,30,6,'paid',30,2),(3,12,10,24,'new',5,3),(4,6,50,9,'sent',10,3),(4,16,40,24,'sent',25,3),(5,16,40,18,'paid',15,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE cart = 4;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (4, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (4, 6)
