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
INSERT INTO line VALUES (1,10,40,9,'sent',25,0),(1,12,30,3,'sent',25,4),(2,2,40,24,'sent',5,3),(2,14,40,18,'new',30,1),(3,2,10,12,'new',30,4),(3,10,50,3,'paid',20,2),(4,4,20,6,'paid',30,4),(4,12,10,21,'sent',30,4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE (cart, pos) IN ((2,2),(5,2));
#> plan line range PRIMARY (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 2)
