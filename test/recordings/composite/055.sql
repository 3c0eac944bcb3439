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
INSERT INTO line VALUES (1,2,30,9,'sent',5,1),(1,4,50,6,'sent',15,3),(1,6,40,21,'sent',15,3),(1,10,40,9,'sent',25,3),(1,12,20,15,'new',5,0),(1,14,20,18,'paid',15,2),(1,16,50,18,'paid',15,4),(2,2,10,12,'sent',25,0),(2,4,40,12,'sent',10,1),(2,6,10,24,'sent',30,2),(2,8,30,6,'paid',10,1),(2,10,10,6,'paid',20,2),(2,16,20,12,'paid',20,3),(3,2,40,6,'new',5,1),(3,6,10,9,'new',15,2),(3,8,30,18,'new',10,1),(3,10,50,21,'paid',5,0),(3,16,20,3,'new',5,2),(4,2,10,3,'paid',20,4),(4,4,30,3,'sent',10,1),(4,6,10,15,'new',20,1),(4,8,20,24,'new',10,2),(4,12,20,21,'new',30,1),(4,14,10,21,'paid',25,1),(4,16,40,3,'paid',30,1),(5,2,30,24,'sent',25,2),(5,4,30,15,'sent',25,0),(5,6,50,24,'paid',20,3),(5,8,30,21,'paid',15,4),(5,14,20,6,'sent',25,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE line SET state = 'done' WHERE depot = 30 AND bin = 15 AND state = 'sent';
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (5, 4)
#> + A line.uk_place X,REC_NOT_GAP (30, 15, 5, 4)
