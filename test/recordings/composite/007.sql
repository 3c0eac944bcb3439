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
INSERT INTO line VALUES (1,2,20,6,'paid',5,0),(1,4,10,6,'new',20,2),(1,6,10,12,'paid',5,0),(1,8,30,3,'paid',20,2),(1,10,40,9,'paid',10,1),(1,12,40,12,'paid',5,4),(1,14,10,21,'paid',5,3),(1,16,40,6,'new',20,3),(2,6,20,9,'sent',15,0),(2,8,10,24,'sent',30,1),(2,10,30,21,'paid',30,3),(2,12,30,18,'new',25,4),(2,14,20,24,'sent',25,2),(2,16,10,3,'sent',15,1),(3,6,50,6,'new',20,4),(3,10,20,12,'sent',10,2),(3,14,20,3,'sent',25,0),(3,16,10,18,'new',5,1),(4,2,30,12,'sent',10,1),(4,4,40,18,'new',15,2),(4,6,30,24,'new',15,2),(4,10,30,9,'new',5,4),(4,12,50,21,'new',30,3),(4,14,10,9,'paid',20,0),(4,16,10,15,'paid',30,1),(5,2,20,15,'paid',15,4),(5,8,50,15,'paid',30,1),(5,12,20,21,'sent',25,2),(5,14,40,3,'paid',20,2),(5,16,20,18,'paid',30,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM line WHERE cart = 1 AND pos > 7 AND pos < 14;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
