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
INSERT INTO line VALUES (1,2,10,3,'paid',30,2),(2,10,50,15,'new',10,4),(2,12,30,9,'paid',5,1),(3,12,40,9,'new',30,4),(3,16,20,15,'new',5,4),(4,4,10,9,'sent',10,3),(5,4,30,6,'paid',20,0),(5,14,30,24,'new',15,4);

-- session A
BEGIN;
DELETE FROM line WHERE depot = 30;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (2, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (5, 4)
#> + A line.uk_place X (30, 24, 5, 14)
#> + A line.uk_place X (30, 6, 5, 4)
#> + A line.uk_place X (30, 9, 2, 12)
#> + A line.uk_place X,GAP (40, 9, 3, 12)
