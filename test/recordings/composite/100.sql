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
INSERT INTO line VALUES (1,2,10,24,'new',10,1),(1,4,20,18,'paid',20,2),(1,12,50,9,'sent',10,0),(1,14,50,12,'paid',30,1),(2,4,10,21,'new',25,2),(2,6,30,12,'paid',10,4),(2,10,40,15,'new',25,3),(2,16,20,21,'new',5,2),(3,8,10,3,'paid',5,4),(3,10,30,6,'paid',20,1),(3,14,20,24,'paid',15,0),(4,8,30,9,'paid',5,3),(4,14,10,18,'paid',5,0),(5,8,50,18,'new',25,4),(5,14,50,24,'new',20,1),(5,16,20,15,'new',20,1);

-- session A
BEGIN;
DELETE FROM line WHERE depot = 50 AND bin = 9;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 12)
#> + A line.uk_place X,REC_NOT_GAP (50, 9, 1, 12)
