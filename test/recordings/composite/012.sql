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
INSERT INTO line VALUES (1,10,20,3,'new',10,3),(1,12,30,9,'paid',20,1),(1,14,40,15,'new',30,3),(3,6,50,12,'sent',25,0),(3,16,30,24,'paid',20,4),(4,2,50,15,'new',10,1),(4,8,50,9,'new',5,2),(5,6,20,21,'new',25,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE cart IN (5, 5) AND pos = 6 LOCK IN SHARE MODE;
#> plan line range PRIMARY (Using where)
#> row ["5","6","20","21","new","25","2"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (5, 6)
