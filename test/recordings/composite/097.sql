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
INSERT INTO line VALUES (1,2,50,21,'paid',5,2),(2,6,50,9,'sent',5,0),(3,2,50,24,'new',5,2),(4,2,10,9,'new',5,1),(4,4,20,18,'new',10,4),(4,6,50,15,'sent',20,3),(4,14,40,24,'sent',15,4),(5,2,10,18,'paid',5,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM line WHERE depot = 10 AND bin > 24 FOR UPDATE;
#> plan line range uk_place (Using index condition)
#> + A line IX
#> + A line.uk_place X (20, 18, 4, 4)
