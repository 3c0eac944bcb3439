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
INSERT INTO line VALUES (1,6,10,6,'new',30,2),(1,8,40,6,'new',10,2),(2,10,40,15,'sent',25,2),(3,2,40,21,'sent',25,1),(3,6,30,12,'paid',20,3),(4,2,10,15,'paid',20,0),(4,10,50,24,'paid',20,4),(5,10,30,9,'paid',5,3);

-- session A
BEGIN;
DELETE FROM line WHERE state = 'paid' AND due >= 10 AND due < 10;
#> plan (Impossible WHERE)
