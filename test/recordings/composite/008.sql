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
INSERT INTO line VALUES (1,2,30,3,'new',5,3),(1,4,40,24,'paid',20,4),(1,16,40,6,'sent',20,0),(2,10,20,24,'new',30,1),(3,4,10,9,'paid',5,2),(3,10,40,15,'sent',25,0),(3,14,10,15,'sent',25,0),(5,16,20,15,'paid',20,3);

-- session A
BEGIN;
UPDATE line SET state = 'done' WHERE state = 'new' AND depot = 20;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 10)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 16)
#> + A line.uk_place X (20, 15, 5, 16)
#> + A line.uk_place X (20, 24, 2, 10)
#> + A line.uk_place X,GAP (30, 3, 1, 2)
