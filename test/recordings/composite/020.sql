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
INSERT INTO line VALUES (1,4,30,3,'sent',15,2),(1,10,20,6,'paid',25,2),(1,14,40,18,'sent',20,3),(2,2,30,6,'sent',25,3),(2,8,30,21,'paid',5,3),(2,10,10,24,'new',10,1),(2,12,20,15,'paid',5,4),(2,16,20,9,'paid',15,3),(3,6,30,9,'sent',30,1),(3,8,40,15,'sent',30,1),(3,10,40,12,'paid',25,3),(4,10,50,9,'sent',20,0),(4,14,50,3,'new',10,2),(5,4,10,6,'paid',5,1),(5,6,10,18,'new',30,2),(5,14,50,24,'new',30,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 50 AND bin = 9 AND state = 'sent' LOCK IN SHARE MODE;
#> plan line const uk_place
#> row ["4","10","50","9","sent","20","0"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (4, 10)
#> + A line.uk_place S,REC_NOT_GAP (50, 9, 4, 10)
