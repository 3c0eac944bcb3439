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
INSERT INTO line VALUES (1,2,30,9,'paid',10,0),(1,6,50,12,'new',15,2),(2,14,40,18,'paid',20,4),(2,16,40,15,'paid',5,3),(3,6,30,24,'sent',20,2),(4,8,10,18,'sent',30,1),(4,10,50,21,'new',20,2),(4,12,10,24,'new',10,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE state = 'paid' AND depot = 30 LOCK IN SHARE MODE;
#> plan line ref uk_place (Using where)
#> row ["1","2","30","9","paid","10","0"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1, 2)
#> + A line.uk_place S,REC_NOT_GAP (30, 9, 1, 2)
