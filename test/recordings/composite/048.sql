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
INSERT INTO line VALUES (1,4,50,18,'sent',10,0),(1,6,10,12,'paid',10,1),(1,8,40,6,'sent',10,4),(1,14,10,18,'new',30,2),(1,16,30,3,'paid',10,4),(2,2,10,6,'sent',20,4),(2,4,20,18,'paid',5,3),(2,6,50,3,'new',30,4),(2,8,50,24,'new',5,3),(2,10,10,21,'sent',25,2),(2,12,20,3,'paid',15,3),(2,14,30,12,'paid',5,0),(3,2,30,9,'new',20,3),(3,4,30,6,'new',20,2),(3,8,50,9,'paid',30,2),(3,14,30,18,'paid',25,0),(3,16,30,21,'sent',25,0),(4,2,10,9,'paid',15,2),(4,4,40,21,'sent',20,2),(4,6,20,24,'sent',5,1),(4,8,40,12,'sent',30,0),(4,12,20,9,'paid',25,4),(4,14,20,21,'new',10,4),(4,16,40,18,'paid',20,4),(5,2,50,21,'paid',20,3),(5,4,20,15,'sent',10,2),(5,6,10,15,'new',15,0),(5,8,40,15,'paid',15,0),(5,10,10,24,'sent',10,4),(5,16,50,15,'new',20,3);

-- session A
BEGIN;
UPDATE line SET state = 'done' WHERE cart = 4 AND pos = 16;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (4, 16)
