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
INSERT INTO line VALUES (1,2,40,21,'sent',5,1),(1,4,20,6,'new',10,4),(1,6,30,24,'new',10,4),(1,8,50,6,'paid',15,2),(1,10,50,9,'paid',25,2),(1,14,40,3,'paid',10,1),(1,16,20,15,'paid',25,2),(2,2,20,12,'paid',5,1),(2,4,40,24,'paid',25,4),(2,8,40,15,'paid',10,1),(2,16,10,9,'new',30,3),(3,8,10,12,'new',25,0),(3,12,10,6,'new',30,3),(3,14,30,12,'sent',10,2),(3,16,50,3,'sent',20,1),(4,2,20,3,'new',20,0),(4,6,10,21,'sent',10,2),(4,8,10,15,'paid',20,4),(4,10,20,9,'new',15,2),(4,12,40,18,'paid',5,0),(4,14,50,15,'paid',30,2),(4,16,50,24,'paid',30,2),(5,2,30,15,'new',15,0),(5,4,20,18,'new',20,4),(5,6,10,3,'new',25,2),(5,8,50,12,'sent',5,4),(5,10,30,6,'paid',5,4),(5,12,30,3,'new',20,0),(5,14,30,21,'new',25,3),(5,16,30,18,'sent',10,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE cart = 4 AND pos = 12 LOCK IN SHARE MODE;
#> plan line const PRIMARY
#> row ["4","12","40","18","paid","5","0"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (4, 12)
