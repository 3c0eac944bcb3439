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
INSERT INTO line VALUES (1,2,20,24,'paid',25,2),(1,4,10,9,'new',15,1),(1,10,50,9,'new',15,2),(1,16,30,24,'paid',25,3),(2,2,30,12,'sent',5,4),(2,4,50,24,'paid',30,1),(2,10,50,6,'paid',10,3),(3,4,30,3,'new',20,4),(3,8,40,9,'new',25,3),(3,10,20,6,'paid',25,3),(4,6,40,15,'new',10,1),(4,14,10,24,'paid',10,2),(5,2,10,3,'sent',10,2),(5,6,40,24,'sent',5,3),(5,8,10,21,'new',5,2),(5,10,30,15,'sent',20,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE cart = 2 AND qty > 0;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 2)
#> + A line.PRIMARY X,REC_NOT_GAP (2, 4)
