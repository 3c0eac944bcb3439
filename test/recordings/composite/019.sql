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
INSERT INTO line VALUES (1,6,20,3,'paid',10,3),(1,8,30,3,'paid',5,3),(1,10,50,15,'new',20,3),(2,4,20,24,'new',5,1),(3,14,10,12,'new',25,3),(3,16,50,24,'new',20,2),(5,2,30,15,'paid',5,3),(5,14,50,9,'sent',25,0);

-- session A
BEGIN;
SELECT * FROM line WHERE state = 'paid' AND due = 10 FOR UPDATE;
#> plan line ref idx_state_due
#> row ["1","6","20","3","paid","10","3"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
#> + A line.idx_state_due X ('paid', 10, 1, 6)
#> + A line.idx_state_due X,GAP ('sent', 25, 5, 14)
