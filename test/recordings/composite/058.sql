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
INSERT INTO line VALUES (1,16,20,12,'paid',25,1),(2,2,40,18,'paid',25,1),(2,10,10,21,'paid',10,1),(2,16,50,12,'paid',10,1),(3,2,40,9,'sent',10,4),(3,12,20,9,'paid',20,0),(5,4,30,18,'new',30,0),(5,16,30,3,'new',15,3);

-- session A
BEGIN;
UPDATE line SET state = 'done' WHERE depot = 20 AND bin <= 10;
#> plan line range uk_place (Using where)
#> + A line IX
#> + A line.PRIMARY X,REC_NOT_GAP (1, 16)
#> + A line.PRIMARY X,REC_NOT_GAP (3, 12)
#> + A line.uk_place X (20, 12, 1, 16)
#> + A line.uk_place X (20, 9, 3, 12)
