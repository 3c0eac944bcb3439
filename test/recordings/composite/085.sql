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
INSERT INTO line VALUES (2,2,20,21,'sent',5,4),(2,12,10,9,'new',30,2),(3,6,50,18,'sent',25,0),(3,8,20,9,'paid',25,2),(3,12,50,12,'paid',30,2),(4,6,30,21,'paid',15,0),(5,2,10,12,'new',25,4),(5,8,40,15,'new',15,4);

-- session A
BEGIN;
UPDATE line SET state = 'done' WHERE depot = 10 AND bin = 12 AND state = 'new' AND qty < 3;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 2)
#> + A line.uk_place X,REC_NOT_GAP (10, 12, 5, 2)
