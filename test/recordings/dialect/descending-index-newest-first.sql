#> Recorded on MySQL 9.7.4
-- In a descending index the next record, and so the gap, lies towards smaller values.
CREATE TABLE bid (id INT NOT NULL PRIMARY KEY, lot_id INT NOT NULL, amount INT NOT NULL, bidder VARCHAR(8), KEY ix_lot_amount (lot_id, amount DESC));
INSERT INTO bid VALUES (1,1,100,'a'),(2,1,150,'b'),(3,2,40,'c'),(4,2,60,'a'),(5,2,90,'d'),(6,3,10,'b'),(7,3,35,'c'),(8,3,70,'e'),(9,4,500,'a'),(10,5,20,'b');

-- session A
BEGIN;
SELECT id, amount, bidder FROM bid WHERE lot_id = 2 ORDER BY amount DESC LIMIT 1 FOR UPDATE;
#> plan bid ref ix_lot_amount
#> row ["5","90","d"]
#> + A bid IX
#> + A bid.PRIMARY X,REC_NOT_GAP (5)
#> + A bid.ix_lot_amount X (2, 90, 5)
SELECT id, bidder FROM bid WHERE lot_id = 3 AND amount > 30 FOR UPDATE;
#> plan bid range ix_lot_amount (Using index condition)
#> row ["8","e"]
#> row ["7","c"]
#> + A bid.PRIMARY X,REC_NOT_GAP (7)
#> + A bid.PRIMARY X,REC_NOT_GAP (8)
#> + A bid.ix_lot_amount X (3, 10, 6)
#> + A bid.ix_lot_amount X (3, 35, 7)
#> + A bid.ix_lot_amount X (3, 70, 8)
-- session B
BEGIN;
INSERT INTO bid VALUES (11,2,50,'f');
#> + B bid IX
INSERT INTO bid VALUES (12,2,95,'f');
#> waits
#> + B bid.ix_lot_amount X,GAP,INSERT_INTENTION (2, 90, 5) WAITING
