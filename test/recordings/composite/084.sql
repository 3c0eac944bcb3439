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
INSERT INTO line VALUES (1,6,20,3,'new',25,4),(1,8,30,18,'sent',20,0),(1,12,40,12,'new',10,4),(1,14,50,12,'paid',25,1),(1,16,50,6,'new',30,0),(2,2,20,24,'sent',5,0),(2,4,30,6,'new',15,0),(2,6,40,6,'new',10,2),(2,8,50,15,'sent',5,4),(2,14,30,3,'paid',10,3),(3,2,20,21,'sent',5,0),(3,6,40,3,'sent',25,1),(3,10,10,9,'sent',10,1),(3,12,10,6,'new',5,0),(3,14,20,12,'sent',5,4),(3,16,30,12,'paid',10,0),(4,2,50,18,'paid',15,3),(4,4,50,9,'paid',20,0),(4,6,20,15,'sent',10,3),(4,8,30,24,'new',25,4),(4,10,10,21,'sent',5,3),(4,12,10,3,'new',25,4),(4,14,20,6,'sent',5,2),(4,16,20,18,'new',30,4),(5,2,30,21,'new',15,2),(5,4,40,21,'paid',30,2),(5,6,10,18,'new',10,2),(5,8,10,15,'new',25,3),(5,10,50,3,'new',30,3),(5,14,40,18,'sent',30,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE cart = 1;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 6)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
