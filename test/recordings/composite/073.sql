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
INSERT INTO line VALUES (1,4,50,15,'sent',5,1),(1,8,30,6,'sent',30,0),(1,10,50,21,'paid',30,0),(1,12,50,6,'paid',15,3),(2,2,30,18,'new',5,4),(2,6,20,9,'sent',25,4),(2,10,40,9,'sent',30,2),(2,12,20,6,'paid',10,1),(2,14,50,3,'new',5,3),(3,2,20,12,'sent',15,0),(3,4,40,18,'new',15,2),(3,6,40,21,'sent',30,3),(3,8,20,15,'sent',20,0),(3,10,20,3,'sent',10,0),(3,14,40,15,'sent',25,0),(3,16,10,21,'new',15,1),(4,2,10,6,'paid',25,1),(4,4,50,9,'paid',20,3),(4,6,10,18,'paid',30,2),(4,8,40,12,'new',20,3),(4,10,30,9,'paid',20,1),(4,14,10,15,'paid',15,1),(5,2,20,24,'new',5,4),(5,4,10,24,'sent',10,1),(5,6,30,12,'paid',25,4),(5,8,20,18,'new',25,2),(5,10,20,21,'paid',20,0),(5,12,40,3,'sent',5,0),(5,14,10,3,'new',10,1),(5,16,30,21,'sent',30,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE depot = 50 AND bin = 9 AND state = 'paid' FOR UPDATE;
#> plan line const uk_place
#> row ["4","4","50","9","paid","20","3"]
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (4, 4)
#> + A line.uk_place X,REC_NOT_GAP (50, 9, 4, 4)
