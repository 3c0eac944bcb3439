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
INSERT INTO line VALUES (1,16,40,21,'paid',10,2),(2,4,20,9,'paid',30,3),(2,16,30,3,'paid',25,4),(4,2,50,9,'paid',30,3),(4,6,30,9,'sent',10,0),(4,16,10,9,'paid',10,1),(5,2,10,21,'paid',5,3),(5,10,30,15,'sent',5,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 10 AND bin = 21 FOR UPDATE;
#> plan line const uk_place
#> row ["5","2","10","21","paid","5","3"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.uk_place X,REC_NOT_GAP (10, 21, 5, 2)
