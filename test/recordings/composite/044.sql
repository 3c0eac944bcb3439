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
  KEY idx_state_due (state, due DESC)
);
INSERT INTO line VALUES (1,2,20,6,'paid',5,0),(1,6,20,15,'new',5,0),(1,8,30,15,'sent',30,0),(1,16,10,18,'paid',15,1),(2,2,40,9,'paid',20,4),(2,8,50,9,'sent',15,3),(2,16,20,24,'sent',5,2),(3,4,10,15,'new',30,4),(3,6,20,18,'new',15,1),(3,8,40,12,'new',25,4),(3,16,10,21,'sent',10,4),(4,8,20,12,'new',10,1),(5,2,20,9,'sent',10,1),(5,8,50,24,'sent',10,0),(5,10,10,12,'paid',5,1),(5,14,50,6,'sent',30,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE (cart, pos) IN ((5,2),(2,8)) LOCK IN SHARE MODE;
#> plan line range PRIMARY (Using where)
#> row ["2","8","50","9","sent","15","3"]
#> row ["5","2","20","9","sent","10","1"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (2, 8)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 2)
