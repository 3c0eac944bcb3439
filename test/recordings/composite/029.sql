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
INSERT INTO line VALUES (1,2,10,6,'new',25,3),(1,6,40,3,'sent',20,1),(1,10,50,21,'sent',30,0),(2,4,40,21,'paid',20,1),(2,10,50,18,'new',30,3),(2,12,40,18,'paid',25,2),(2,14,30,21,'new',10,2),(4,10,50,12,'paid',30,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE depot = 30 AND bin = 21 AND state = 'new';
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 14)
#> + A line.uk_place X,REC_NOT_GAP (30, 21, 2, 14)
