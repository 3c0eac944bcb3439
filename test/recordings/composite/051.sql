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
INSERT INTO line VALUES (1,4,40,3,'sent',15,2),(1,6,20,9,'new',5,2),(1,8,40,18,'paid',15,1),(1,10,10,15,'paid',10,3),(1,12,30,24,'sent',20,3),(1,14,50,21,'paid',30,4),(1,16,50,15,'sent',20,1),(2,2,20,24,'sent',25,0),(2,4,50,3,'new',5,0),(2,6,20,6,'paid',5,1),(2,10,50,24,'new',30,2),(2,12,10,6,'sent',10,4),(2,14,50,6,'paid',25,0),(3,2,50,9,'paid',15,0),(3,4,10,18,'paid',30,4),(3,8,30,18,'paid',25,3),(3,12,40,6,'sent',20,1),(3,16,40,24,'paid',30,2),(4,4,10,24,'paid',30,0),(4,6,20,15,'paid',5,2),(4,8,40,9,'paid',15,1),(4,10,40,21,'sent',5,0),(4,12,10,21,'sent',25,1),(4,16,20,18,'sent',30,0),(5,4,20,12,'sent',5,1),(5,6,30,6,'sent',30,1),(5,8,30,21,'paid',5,0),(5,12,30,3,'sent',10,4),(5,14,20,3,'sent',20,4),(5,16,40,15,'paid',15,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE cart = 2 AND pos = 6 AND qty > 0;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 6)
