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
INSERT INTO line VALUES (1,2,20,18,'new',10,3),(1,4,40,3,'paid',20,3),(1,6,30,15,'new',20,1),(1,8,50,9,'sent',25,0),(1,12,50,12,'new',20,0),(1,14,10,12,'sent',30,0),(1,16,10,3,'new',5,3),(2,4,10,15,'paid',10,0),(2,6,50,3,'sent',20,4),(2,8,40,12,'new',15,2),(2,10,20,9,'sent',30,0),(2,14,40,6,'paid',10,1),(3,6,30,6,'paid',15,0),(3,8,40,9,'paid',10,2),(3,10,20,24,'new',15,4),(3,12,20,12,'paid',25,4),(3,14,40,15,'paid',20,4),(3,16,30,3,'sent',15,2),(4,2,50,15,'new',10,2),(4,4,30,21,'sent',20,4),(4,6,40,18,'sent',25,0),(4,12,20,3,'new',5,2),(4,14,20,6,'new',20,3),(5,2,10,18,'new',20,3),(5,4,50,21,'sent',15,1),(5,6,30,24,'new',20,3),(5,8,30,9,'new',20,0),(5,12,30,18,'new',5,0),(5,14,40,21,'sent',25,0),(5,16,20,21,'paid',20,2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE depot = 40 AND bin < 6;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 4)
#> + A line.uk_place X,REC_NOT_GAP (40, 3, 1, 4)
