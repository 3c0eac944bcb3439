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
INSERT INTO line VALUES (1,4,30,12,'new',25,2),(1,6,10,6,'sent',30,2),(1,8,40,9,'new',15,3),(1,10,50,24,'paid',5,4),(1,12,10,12,'new',15,1),(1,14,40,21,'new',20,4),(1,16,40,12,'sent',15,0),(2,2,50,9,'new',30,4),(2,4,20,21,'paid',30,0),(2,6,50,21,'paid',30,3),(2,8,30,24,'paid',10,1),(2,10,30,9,'new',20,1),(2,12,10,15,'sent',10,4),(2,14,20,3,'new',25,4),(2,16,40,24,'paid',25,2),(3,4,20,18,'new',5,3),(3,8,20,6,'new',10,1),(3,10,40,18,'new',10,2),(3,12,50,3,'sent',30,4),(3,14,50,18,'new',10,0),(3,16,30,3,'sent',10,3),(4,2,10,3,'new',10,0),(4,4,50,15,'sent',25,4),(4,6,50,12,'sent',20,3),(4,8,40,6,'sent',20,3),(4,10,30,6,'paid',25,3),(4,12,20,9,'sent',20,3),(5,4,50,6,'new',25,1),(5,6,20,12,'sent',10,1),(5,10,40,15,'sent',25,1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE depot = 50 AND bin = 15 AND state = 'sent';
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (4, 4)
#> + A line.uk_place X,REC_NOT_GAP (50, 15, 4, 4)
