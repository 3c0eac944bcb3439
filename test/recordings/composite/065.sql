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
INSERT INTO line VALUES (1,6,30,3,'paid',15,3),(1,10,10,24,'sent',10,1),(1,12,40,24,'paid',10,2),(2,2,30,6,'sent',5,2),(2,8,20,12,'sent',25,4),(2,10,40,12,'sent',15,0),(2,12,10,15,'new',30,4),(3,14,30,21,'sent',30,2),(3,16,20,21,'paid',25,1),(4,4,10,21,'sent',20,3),(4,6,50,24,'new',15,4),(4,8,40,15,'sent',5,0),(4,12,10,6,'sent',10,2),(4,14,40,21,'paid',10,0),(5,8,10,9,'sent',10,2),(5,16,20,3,'paid',20,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE cart = 5;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 8)
