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
INSERT INTO line VALUES (1,2,10,18,'new',5,4),(1,4,20,6,'new',15,2),(1,6,30,6,'paid',10,0),(1,8,40,12,'new',5,1),(1,10,30,12,'sent',10,3),(1,14,40,21,'sent',10,0),(1,16,40,18,'new',10,1),(2,2,30,3,'new',20,3),(2,6,10,15,'sent',15,3),(2,10,10,24,'sent',5,4),(2,12,20,12,'sent',30,0),(3,2,30,18,'new',10,3),(3,4,20,18,'new',5,2),(3,6,40,6,'paid',5,4),(3,8,10,21,'sent',5,0),(3,10,20,24,'paid',25,2),(3,12,10,12,'new',30,4),(3,14,50,9,'sent',5,0),(3,16,10,6,'new',30,4),(4,2,50,6,'paid',30,1),(4,4,30,21,'sent',30,0),(4,6,10,9,'paid',10,3),(4,8,50,18,'paid',30,2),(4,10,20,15,'paid',20,1),(4,12,40,24,'paid',30,4),(5,4,30,24,'new',10,1),(5,6,40,3,'paid',25,3),(5,8,10,3,'new',20,4),(5,10,50,24,'paid',30,1),(5,12,40,15,'paid',15,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM line WHERE state = 'paid' AND depot = 50 FOR SHARE;
#> plan line ref uk_place (Using where)
#> row ["4","2","50","6","paid","30","1"]
#> row ["4","8","50","18","paid","30","2"]
#> row ["5","10","50","24","paid","30","1"]
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (4, 2)
#> + A line.PRIMARY S,REC_NOT_GAP (4, 8)
#> + A line.PRIMARY S,REC_NOT_GAP (5, 10)
#> + A line.uk_place S,REC_NOT_GAP (50, 18, 4, 8)
#> + A line.uk_place S,REC_NOT_GAP (50, 24, 5, 10)
#> + A line.uk_place S,REC_NOT_GAP (50, 6, 4, 2)
