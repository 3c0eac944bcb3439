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
INSERT INTO line VALUES (1,4,50,18,'sent',15,3),(1,6,40,6,'new',5,1),(1,12,10,21,'new',5,4),(2,2,20,18,'sent',15,4),(2,6,10,24,'sent',5,0),(2,8,10,9,'new',5,2),(2,12,10,15,'paid',30,2),(3,2,40,21,'paid',20,3),(3,6,30,6,'new',20,0),(3,8,50,21,'new',5,2),(4,4,40,3,'new',5,3),(4,14,10,3,'new',5,4),(4,16,30,15,'paid',25,0),(5,2,30,12,'new',10,4),(5,6,50,9,'paid',10,2),(5,8,50,3,'paid',5,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM line WHERE cart IN (5, 4) AND pos = 6 FOR UPDATE;
#> plan line range PRIMARY (Using where)
#> row ["5","6","50","9","paid","10","2"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 6)
