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
INSERT INTO line VALUES (1,2,20,18,'new',15,1),(1,6,10,6,'sent',10,4),(1,10,30,15,'sent',15,4),(1,14,10,18,'new',10,2),(1,16,50,24,'sent',15,2),(2,2,50,18,'sent',25,2),(2,4,10,9,'sent',10,3),(2,6,30,18,'new',15,0),(2,8,30,9,'sent',20,2),(2,14,10,15,'new',30,3),(2,16,50,3,'new',20,0),(3,2,40,18,'paid',20,4),(3,4,10,24,'sent',10,2),(3,8,50,21,'paid',25,0),(3,10,50,15,'new',30,2),(3,12,50,9,'paid',30,0),(4,4,10,3,'paid',25,0),(4,6,40,12,'new',25,1),(4,8,40,21,'paid',30,4),(4,10,40,15,'sent',10,2),(4,12,40,3,'sent',10,2),(4,14,40,9,'sent',30,2),(4,16,20,21,'sent',30,0),(5,4,20,9,'new',30,0),(5,6,20,6,'new',30,2),(5,8,40,24,'paid',15,2),(5,10,30,3,'paid',5,3),(5,12,30,6,'sent',10,0),(5,14,20,3,'sent',25,2),(5,16,30,12,'sent',20,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 10 AND bin = 3 FOR SHARE;
#> plan line const uk_place
#> row ["4","4","10","3","paid","25","0"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (4, 4)
#> + A line.uk_place S,REC_NOT_GAP (10, 3, 4, 4)
