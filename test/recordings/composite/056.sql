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
INSERT INTO line VALUES (1,2,40,15,'sent',15,2),(1,14,30,15,'sent',25,1),(1,16,30,18,'new',15,4),(2,6,50,18,'new',15,2),(3,10,40,12,'sent',20,3),(5,6,30,21,'paid',10,2),(5,12,40,6,'paid',25,4),(5,16,20,24,'new',10,2);

-- session A
BEGIN;
SELECT * FROM line WHERE state = 'sent' AND due = 15 FOR UPDATE;
#> plan line ref idx_state_due
#> row ["1","2","40","15","sent","15","2"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 2)
#> + A line.idx_state_due X ('sent', 15, 1, 2)
#> + A line.idx_state_due X,GAP ('sent', 20, 3, 10)
