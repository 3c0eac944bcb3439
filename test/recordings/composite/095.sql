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
INSERT INTO line VALUES (1,6,40,24,'new',5,3),(2,2,30,24,'sent',20,2),(2,6,20,12,'paid',20,4),(2,16,50,6,'sent',30,1),(3,16,30,21,'new',20,4),(4,2,30,6,'new',10,1),(4,6,40,21,'new',20,1),(5,8,50,24,'new',5,1);

-- session A
BEGIN;
UPDATE line SET state = 'done' WHERE cart = 2 AND pos = 16;
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 16)
