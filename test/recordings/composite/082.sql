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
INSERT INTO line VALUES (1,14,20,9,'sent',25,2),(1,16,20,24,'sent',10,0),(2,4,50,6,'sent',30,0),(2,6,30,21,'sent',25,0),(2,10,50,24,'sent',15,0),(2,16,50,21,'paid',10,4),(3,2,40,18,'paid',20,2),(3,6,40,3,'sent',5,0),(3,8,10,15,'new',25,2),(3,12,30,6,'new',15,2),(3,16,10,9,'sent',15,1),(4,8,40,24,'paid',10,1),(4,12,40,9,'paid',10,3),(5,4,40,21,'sent',25,2),(5,6,10,12,'sent',15,3),(5,16,20,15,'new',20,3);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE line SET qty = qty + 1 WHERE depot = 20 AND bin = 24 AND state = 'sent';
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
#> + A line.uk_place X,REC_NOT_GAP (20, 24, 1, 16)
