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
INSERT INTO line VALUES (1,16,40,15,'sent',5,1),(2,10,40,9,'paid',10,0),(3,8,40,24,'paid',5,3),(4,4,10,24,'new',30,4),(4,16,30,9,'paid',30,4),(5,2,50,24,'sent',10,4),(5,6,20,21,'new',5,1),(5,14,50,9,'sent',10,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 20 AND bin = 21 AND qty < 2 FOR UPDATE;
#> plan line const uk_place
#> row ["5","6","20","21","new","5","1"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 6)
#> + A line.uk_place X,REC_NOT_GAP (20, 21, 5, 6)
