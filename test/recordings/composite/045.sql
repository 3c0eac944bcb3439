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
INSERT INTO line VALUES (1,4,10,3,'new',15,3),(1,8,10,18,'new',10,4),(2,6,20,6,'paid',30,0),(2,14,20,24,'paid',25,4),(3,4,10,21,'sent',25,1),(3,10,40,12,'paid',5,1),(4,6,40,24,'new',20,1),(5,2,30,6,'sent',25,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE depot = 30;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.uk_place X,REC_NOT_GAP (30, 6, 5, 2)
