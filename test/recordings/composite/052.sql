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
INSERT INTO line VALUES (1,4,30,21,'paid',5,1),(1,8,40,12,'new',5,0),(1,12,40,3,'paid',10,1),(2,2,50,9,'sent',5,0),(2,6,20,15,'new',15,3),(2,14,50,6,'paid',15,4),(3,14,40,24,'new',10,1),(3,16,40,18,'sent',10,2),(4,6,10,9,'new',5,2),(4,12,50,21,'new',25,2),(4,14,20,9,'sent',30,0),(5,2,50,18,'sent',30,2),(5,4,30,9,'new',15,1),(5,8,20,12,'sent',25,0),(5,14,10,12,'new',25,2),(5,16,10,6,'sent',25,0);

-- session A
BEGIN;
DELETE FROM line WHERE depot = 40;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 12)
#> + A line.PRIMARY X,REC_NOT_GAP (1, 8)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 14)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 16)
#> + A line.uk_place X (40, 12, 1, 8)
#> + A line.uk_place X (40, 18, 3, 16)
#> + A line.uk_place X (40, 24, 3, 14)
#> + A line.uk_place X (40, 3, 1, 12)
#> + A line.uk_place X,GAP (50, 6, 2, 14)
