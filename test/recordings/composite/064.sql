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
INSERT INTO line VALUES (1,10,50,24,'new',15,1),(2,8,20,15,'paid',30,0),(2,10,40,6,'paid',30,0),(2,14,30,9,'paid',10,3),(2,16,10,3,'sent',15,3),(4,4,10,18,'new',20,2),(5,8,30,12,'sent',30,1),(5,16,40,3,'new',20,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 30 AND bin = 12 AND state = 'sent';
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
#> + A line.uk_place X,REC_NOT_GAP (30, 12, 5, 8)
