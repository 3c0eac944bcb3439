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
INSERT INTO line VALUES (1,2,20,12,'new',30,4),(1,4,10,9,'paid',25,4),(1,6,50,18,'paid',25,3),(1,12,40,9,'sent',30,2),(1,14,30,12,'paid',25,4),(1,16,20,15,'sent',15,3),(2,2,10,24,'new',20,0),(2,6,40,12,'sent',10,3),(2,8,40,18,'paid',25,3),(2,10,30,3,'paid',30,3),(2,12,30,9,'new',10,2),(2,14,10,18,'new',5,3),(3,2,50,15,'sent',15,4),(3,6,50,21,'sent',10,0),(3,8,30,18,'paid',10,1),(3,10,20,3,'new',10,1),(3,12,40,24,'sent',10,4),(3,16,50,3,'sent',10,2),(4,2,40,15,'new',5,3),(4,4,50,9,'sent',5,1),(4,6,30,24,'paid',25,0),(4,8,20,24,'paid',30,1),(4,16,10,21,'sent',25,2),(5,2,10,6,'new',25,2),(5,4,50,6,'new',5,1),(5,6,10,15,'sent',25,4),(5,8,50,12,'new',20,1),(5,10,40,21,'paid',5,3),(5,12,20,18,'paid',5,3),(5,16,40,3,'paid',10,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 10 AND bin = 9;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 4)
#> + A line.uk_place X,REC_NOT_GAP (10, 9, 1, 4)
